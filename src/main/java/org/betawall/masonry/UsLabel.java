package org.betawall.masonry;

import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Carries the label of a term, such as {@code N/mm}, from N, mm and MPa to pounds, inches and psi.
 *
 * @hidden
 */
public final class UsLabel {
    private static final Pattern PART = Pattern.compile("(/ ?)?\\b(N|mm|MPa)(?:\\^?(\\d(?:\\.\\d+)?))?\\b");

    private UsLabel() {}

    /** The label in US units. One that names none of N, mm and MPa stays as it is. */
    public static String of(String label) {
        return label.replaceAll("\\bN\\b", "lb")
                .replaceAll("\\bmm(?![a-z])", "in")
                .replace("MPa", "psi");
    }

    /** The size of the US unit in the unit of the label: 25.4 for {@code mm}, and 1 for a plain number. */
    public static double size(String label) {
        double size = 1;
        for (MatchResult part : PART.matcher(label).results().toList()) {
            double one = switch (part.group(2)) {
                case "N" -> Unit.KIP.size() / 1000;
                case "mm" -> Unit.IN.size();
                default -> Unit.PSI.size();
            };
            double power = part.group(3) == null ? 1 : Double.parseDouble(part.group(3));
            size *= StrictMath.pow(one, part.group(1) == null ? power : -power);
        }
        return size;
    }
}
