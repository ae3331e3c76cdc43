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
 * @param axialFactor the load factor on the wall's own axial load
 * @param weight how common the combination is beside the study's others
 */
public record Combination(String name, double axialFactor, List<Load> loads, double weight) {
    public Combination {
        Require.notNegative("axial_factor", axialFactor);
        Require.positive("weight", weight);
        loads = List.copyOf(loads);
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
     * point-in-time values. The cases divide the weight.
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
                    name + " (" + leader.name() + " leads)", axialFactor, turn, weight / varying.size()));
        }
        return cases;
    }

    public Combination withLoads(List<Load> others) {
        return new Combination(name, axialFactor, others, weight);
    }

    private static double factored(List<Load> loads, Load.Action action) {
        double sum = 0;
        for (Load load : loads) {
            sum += load.actsOn() == action ? load.factor() * load.share() : 0;
        }
        return sum;
    }
}
