package org.betawall.io.schedule;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a spacing that counts cells or courses, as in "#5 every other cell" and "9 ga @ 2 courses". */
final class Modules {
    private static final List<String> ORDINALS = List.of("second", "third", "fourth", "fifth", "sixth");
    private static final Pattern CELLS = pattern("cells?|cores?");
    private static final Pattern COURSES = pattern("courses?");

    private Modules() {}

    /** Matches a whole phrase. Its group {@code steel} is what stands before the spacing. */
    static Pattern of(Part part) {
        return part == Part.VERTICAL_BARS ? CELLS : COURSES;
    }

    /** The number of cells or courses from one bar or wire to the next, in a phrase that matched. */
    static int count(Matcher phrase) {
        if (phrase.group("number") != null) {
            return Integer.parseInt(phrase.group("number"));
        }
        if (phrase.group("ordinal") != null) {
            return 2 + ORDINALS.indexOf(phrase.group("ordinal"));
        }
        return phrase.group("other") == null ? 1 : 2;
    }

    private static Pattern pattern(String module) {
        String every = "(?:every|each|ea\\.?|all)";
        return Pattern.compile(
                "(?<steel>.*?)(?: *@ *| +(?:(?:at|in) +)?)(?:(?<other>every other|alternate|alternating|alt\\.?)"
                        + "|(?:" + every + " )?(?:(?<number>[1-9]\\d?)(?:st|nd|rd|th)?|(?<ordinal>"
                        + String.join("|", ORDINALS) + "))"
                        + "|" + every + ") +(?:" + module + ")");
    }
}
