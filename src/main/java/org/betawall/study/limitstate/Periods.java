package org.betawall.study.limitstate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.betawall.input.Numbers;
import org.betawall.study.Assumption;
import org.betawall.study.Goal;
import org.betawall.study.Load;
import org.betawall.study.WallStudy;

/** Reads the periods of a study's loads and of its target from their stated bases, and warns where they disagree. */
public final class Periods {
    /** A basis states its period as in "50-year maximum" or "1 year, minor consequences". */
    private static final Pattern PERIOD = Pattern.compile("([0-9]+(?:\\.[0-9]+)?)[- ]year");

    private Periods() {}

    /** The one period in years that all the shear loads state; empty if they state none or several. */
    public static OptionalDouble ofLoads(WallStudy study) {
        List<OptionalDouble> periods =
                shearLoads(study).map(Periods::of).distinct().toList();
        return periods.size() == 1 ? periods.get(0) : OptionalDouble.empty();
    }

    /** One warning for a target, and one for a {@code [reference_period]}, whose period is not that of a shear load. */
    static List<String> warnings(WallStudy study) {
        List<String> warnings = new ArrayList<>();
        study.assumptions().stream()
                .filter(assumption -> assumption.subject().equals(Goal.SUBJECT))
                .flatMapToDouble(target -> of(target).stream())
                .forEach(
                        years -> otherThan(years, study)
                                .ifPresent(
                                        load -> warnings.add(
                                                "The target beta is for " + words(years) + ", but " + load
                                                        + ". A beta is for the period of its loads, so the two cannot be compared. Choose a target and loads of one period.")));
        study.referencePeriod()
                .ifPresent(period -> otherThan(period.years(), study)
                        .ifPresent(load -> warnings.add("[reference_period] converts beta from " + words(period.years())
                                + ", but " + load + ". Set years to that period.")));
        return warnings;
    }

    /** The first shear load that states another period, in words. */
    private static Optional<String> otherThan(double years, WallStudy study) {
        return shearLoads(study)
                .filter(load -> of(load).orElse(years) != years)
                .findFirst()
                .map(load -> load.subject() + " is the maximum over " + words(of(load).orElseThrow()));
    }

    /** The basis of the greatest of this many draws of a load: "1-year maximum" becomes "50-year maximum" for 50. */
    public static String lengthened(String basis, double draws) {
        return PERIOD.matcher(basis)
                .replaceFirst(period -> Numbers.plain(draws * Double.parseDouble(period.group(1))) + "-year");
    }

    /** A period as in "1 year" or "50 years". */
    public static String words(double years) {
        return Numbers.plain(years) + (years == 1 ? " year" : " years");
    }

    private static Stream<Assumption> shearLoads(WallStudy study) {
        Set<String> names = study.combinations().stream()
                .flatMap(combination -> combination.loads().stream())
                .filter(load -> load.actsOn() == Load.Action.SHEAR)
                .map(Load::name)
                .collect(Collectors.toSet());
        return study.assumptions().stream().filter(assumption -> names.contains(assumption.subject()));
    }

    private static OptionalDouble of(Assumption assumption) {
        Matcher period = PERIOD.matcher(assumption.basis());
        return period.find() ? OptionalDouble.of(Double.parseDouble(period.group(1))) : OptionalDouble.empty();
    }
}
