package org.betawall.study.limitstate;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import org.betawall.formula.Node;
import org.betawall.masonry.Mode;

/** A wall's resistance in each mode that counts, and the least of them. */
public record Resistance(Map<Mode, Node> byMode, Node least) {
    static Resistance of(Map<Mode, Node> byMode) {
        return new Resistance(byMode, byMode.values().stream().reduce(Node::min).orElseThrow());
    }

    /** Fails where the wall fails and this mode is the weakest, or the sample is NaN. A tie goes to the first mode. */
    public Node whereWeakest(Mode mode) {
        Node never = least.graph().constant(Double.POSITIVE_INFINITY);
        Node own = Objects.requireNonNull(byMode.get(mode));
        Node result = own;
        for (Map.Entry<Mode, Node> other : byMode.entrySet()) {
            if (other.getKey().compareTo(mode) < 0) {
                result = own.below(other.getValue()).select(result, never);
            } else if (other.getKey() != mode) {
                result = other.getValue().below(own).select(never, result);
            }
        }
        return result;
    }

    /** Each mode's part of the sum of these amounts; empty if there is nothing to share. */
    public static Map<Mode, Double> shares(Map<Mode, Double> amounts) {
        double total =
                amounts.values().stream().mapToDouble(Double::doubleValue).sum();
        Map<Mode, Double> shares = new EnumMap<>(Mode.class);
        amounts.forEach((mode, amount) -> shares.put(mode, Math.max(0, amount) / total));
        return total > 0 ? shares : Map.of();
    }
}
