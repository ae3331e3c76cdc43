package org.betawall.study.limitstate;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.betawall.input.InputException;
import org.betawall.masonry.Field;
import org.betawall.random.Correlation;
import org.betawall.random.RandomVector;
import org.betawall.random.Variable;
import org.betawall.study.Combination;
import org.betawall.study.Load;
import org.betawall.study.WallStudy;

/** The correlations of a study of walls that name a load. Each holds in every combination that has all its loads. */
public final class LoadCorrelations {
    /** Two shear loads that are tied more closely than this would need too fine a grid for a table of their sum. */
    private static final double CLOSEST_TABULATED = 0.97;

    private final WallStudy study;
    private final List<Correlation> ofLoads;
    private final Map<List<Map.Entry<String, Variable>>, RandomVector> vectors = new ConcurrentHashMap<>();

    LoadCorrelations(WallStudy study) {
        this.study = study;
        this.ofLoads = study.correlations().stream().filter(study::namesLoad).toList();
    }

    /**
     * Returns the study, if its correlations can exist.
     *
     * @throws InputException if they cannot, or if two loads that never act together are correlated
     */
    public static WallStudy checked(WallStudy study) {
        study.multipliers();
        LoadCorrelations correlations = new LoadCorrelations(study);
        Set<Correlation> unused = new LinkedHashSet<>(correlations.ofLoads);
        for (Combination combination : study.combinations()) {
            Map<String, Variable> loads = loads(combination);
            correlations.among(loads.keySet()).forEach(unused::remove);
            if (correlations.tie(loads.keySet())) {
                correlations.multipliersAnd(loads);
            }
        }
        if (!unused.isEmpty()) {
            Correlation pair = unused.iterator().next();
            throw new InputException(pair.first() + " and " + pair.second()
                    + " cannot be correlated, since no combination has them both");
        }
        return study;
    }

    /** Whether any of these variables is correlated with another of them, or with a multiplier. */
    boolean tie(Set<String> others) {
        return !among(others).isEmpty();
    }

    /** The study's multipliers and then these variables, with every correlation among them. */
    RandomVector multipliersAnd(Map<String, Variable> others) {
        return vectors.computeIfAbsent(List.copyOf(others.entrySet()), key -> {
            Map<String, Variable> all = new LinkedHashMap<>();
            study.variables().forEach((field, variable) -> all.put(field.key(), variable));
            all.putAll(others);
            return RandomVector.of(
                    all,
                    study.correlations().stream()
                            .filter(pair -> all.containsKey(pair.first()) && all.containsKey(pair.second()))
                            .toList());
        });
    }

    /** The correlations of this combination that name a shear load, or a factor on the whole shear. */
    List<Correlation> ofShear(Combination combination) {
        if (ofLoads.isEmpty()) {
            return List.of();
        }
        Set<String> shear = combination.loads().stream()
                .filter(load -> load.actsOn() != Load.Action.AXIAL)
                .map(Load::name)
                .collect(Collectors.toSet());
        return among(loads(combination).keySet()).stream()
                .filter(pair -> shear.contains(pair.first()) || shear.contains(pair.second()))
                .toList();
    }

    /**
     * Whether conditional sampling must sample the shear loads. It can integrate them out if they are independent of
     * the resistance, and correlated with each other in separate pairs at most.
     */
    boolean needsSampledShear(Combination combination) {
        List<Correlation> pairs = ofShear(combination);
        Set<String> free = pairs.isEmpty() ? Set.of() : shearLoads(combination);
        for (Correlation pair : pairs) {
            if (!free.remove(pair.first()) || !free.remove(pair.second()) || Math.abs(pair.rho()) > CLOSEST_TABULATED) {
                return true;
            }
        }
        return false;
    }

    private List<Correlation> among(Set<String> others) {
        Predicate<String> isThere = name -> others.contains(name)
                || Field.withKey(name).filter(study.variables()::containsKey).isPresent();
        return ofLoads.stream()
                .filter(pair -> isThere.test(pair.first()) && isThere.test(pair.second()))
                .toList();
    }

    private static Map<String, Variable> loads(Combination combination) {
        Map<String, Variable> loads = new LinkedHashMap<>();
        combination.loads().forEach(load -> loads.put(load.name(), load.multiplier()));
        return loads;
    }

    private static Set<String> shearLoads(Combination combination) {
        return combination.loads().stream()
                .filter(load -> load.actsOn() == Load.Action.SHEAR)
                .map(Load::name)
                .collect(Collectors.toCollection(HashSet::new));
    }
}
