package org.betawall.report;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.betawall.input.Numbers;
import org.betawall.study.Load;
import org.betawall.study.WallStudy;

/** Says what β means in a study of walls: over which period, for what wall, and beside which customary target. */
final class BetaMeaning {
    private static final int CUSTOMARY_YEARS = 50;

    /** How the presets of loads state their period. */
    private static final Pattern PERIOD = Pattern.compile("([0-9]+)-year");

    private BetaMeaning() {}

    static String of(WallStudy study) {
        OptionalDouble years = years(study);
        String period = years.isPresent()
                ? "within " + Numbers.plain(years.getAsDouble()) + (years.getAsDouble() == 1 ? " year" : " years")
                : "under the loads as the study states them";
        return "β measures the chance that a wall loaded right up to its design strength fails " + period
                + ": β = 2 is a chance of 1 in 44, and β = 3 of 1 in 740."
                + " The customary target of ASCE 7 for ordinary buildings is 3.0 in " + CUSTOMARY_YEARS
                + " years, or more where failure is sudden.";
    }

    /** The study's reference period, or else the one period that the sources of all its leading shear loads state. */
    private static OptionalDouble years(WallStudy study) {
        if (study.referencePeriod().isPresent()) {
            return OptionalDouble.of(study.referencePeriod().get().years());
        }
        Set<String> loads = study.combinations().stream()
                .flatMap(combination -> combination.loads().stream())
                .filter(load -> load.actsOn() == Load.Action.SHEAR)
                .map(Load::name)
                .collect(Collectors.toSet());
        List<String> periods = study.assumptions().stream()
                .filter(assumption -> loads.contains(assumption.subject()))
                .map(assumption -> PERIOD.matcher(assumption.basis()))
                .map(found -> found.find() ? found.group(1) : "")
                .distinct()
                .toList();
        return periods.size() == 1 && !periods.get(0).isEmpty()
                ? OptionalDouble.of(Double.parseDouble(periods.get(0)))
                : OptionalDouble.empty();
    }
}
