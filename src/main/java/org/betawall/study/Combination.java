package org.betawall.study;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.betawall.input.Require;
import org.betawall.input.ValueException;
import org.betawall.masonry.Field;
import org.betawall.masonry.Mode;

/**
 * Loads that act together.
 *
 * @param name its name in results, such as "0.9D + 1.0W"
 * @param axialFactor the load factor on the wall's own axial load
 * @param loads the loads, of which at least one acts on the shear
 * @param weight how common the combination is beside the study's others
 * @param restLoad the shear load whose share is what the others leave of 1; empty for none
 * @param caseOf the combination of which this is one of Turkstra's cases; empty if it stands alone
 */
public record Combination(
        String name, double axialFactor, List<Load> loads, double weight, String restLoad, String caseOf) {
    /** A combination that stands alone, with every share stated. */
    public Combination(String name, double axialFactor, List<Load> loads, double weight) {
        this(name, axialFactor, loads, weight, "", "");
    }

    /**
     * Checks a combination, and gives the rest load its share.
     *
     * @throws ValueException if the name is blank, two loads share a name, no load acts on the shear, the axial factor is
     *     negative, the weight is not positive, or the other shares leave the rest load less than nothing
     */
    public Combination {
        if (name.isBlank()) {
            throw new ValueException("name", "name is empty; expected text such as \"0.9D + 1.0W\"");
        }
        Require.notNegative("axial_factor", axialFactor);
        Require.positive("weight", weight);
        loads = withRest(loads, restLoad);
        Set<String> names = new HashSet<>(Field.keys());
        for (Mode mode : Mode.values()) {
            names.add(ModelErrors.name(mode));
        }
        for (Load load : loads) {
            if (!names.add(load.name())) {
                throw new ValueException(
                        "loads", "the name \"" + load.name() + "\" is taken; expected a name of its own for each load");
            }
        }
        if (!(factored(loads, Load.Action.SHEAR) > 0)) {
            throw new ValueException(
                    "loads", "no load acts on the shear; expected one with a factor and a share above 0");
        }
    }

    /** Σ factor · share over the shear loads: the factored shear for N = 1. */
    public double factoredShear() {
        return factored(loads, Load.Action.SHEAR);
    }

    /** What the wall's axial load is multiplied by in design. */
    public double factoredAxial() {
        return axialFactor + factored(loads, Load.Action.AXIAL);
    }

    /**
     * Turkstra's rule: a case for each load that varies in time, with that load at its maximum and the others at their
     * point-in-time values. Only the one with the least β counts in a summary or a calibration.
     *
     * @throws ValueException if fewer than two loads have a point-in-time distribution
     */
    public List<Combination> byTurkstra() {
        List<Load> varying =
                loads.stream().filter(load -> load.pointInTime().isPresent()).toList();
        if (varying.size() < 2) {
            throw new ValueException(
                    "turkstra",
                    varying.size() + " of the loads have a point_in_time distribution; expected at least 2 to take"
                            + " turns. For a load that is always a companion, write companion = true");
        }
        List<Combination> cases = new ArrayList<>();
        for (Load leader : varying) {
            List<Load> turn = loads.stream()
                    .map(load -> load.equals(leader) ? load : load.asCompanion())
                    .toList();
            cases.add(new Combination(
                    name + " (" + leader.name() + " leads)", axialFactor, turn, weight, restLoad, name));
        }
        return cases;
    }

    /** A copy with other loads. */
    public Combination withLoads(List<Load> others) {
        return new Combination(name, axialFactor, others, weight, restLoad, caseOf);
    }

    /** A copy with another factor on the wall's own axial load. */
    public Combination withAxialFactor(double other) {
        return new Combination(name, other, loads, weight, restLoad, caseOf);
    }

    /** A copy with one load's share stated, as if the study had said so. */
    public Combination withShare(String load, double share) {
        List<Load> others = loads.stream()
                .map(one -> one.name().equals(load) ? one.withShare(share) : one)
                .toList();
        return new Combination(name, axialFactor, others, weight, restLoad.equals(load) ? "" : restLoad, caseOf);
    }

    private static List<Load> withRest(List<Load> loads, String restLoad) {
        double rest = 1
                - loads.stream()
                        .filter(load -> load.actsOn() == Load.Action.SHEAR
                                && !load.name().equals(restLoad))
                        .mapToDouble(Load::share)
                        .sum();
        if (!restLoad.isEmpty() && rest < -1e-9) {
            throw new ValueException(
                    "loads",
                    restLoad + " has no share, and the others' add up to more than 1; expected a share for it");
        }
        return loads.stream()
                .map(load -> load.name().equals(restLoad) ? load.withShare(Math.max(0, rest)) : load)
                .toList();
    }

    private static double factored(List<Load> loads, Load.Action action) {
        double sum = 0;
        for (Load load : loads) {
            sum += load.actsOn() == action ? load.factor() * load.share() : 0;
        }
        return sum;
    }
}
