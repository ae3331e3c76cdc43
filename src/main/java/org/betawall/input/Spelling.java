package org.betawall.input;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;

/** Finds the name that a user probably meant. */
public final class Spelling {
    private static final int MOST_LISTED = 16;

    private Spelling() {}

    /**
     * Finds the known name that is closest to what the user typed, whatever its letter case.
     *
     * @return the name, or empty unless a few slips or a missing ending explain the difference
     */
    public static Optional<String> nearest(String found, Collection<String> known) {
        String typed = found.toLowerCase(Locale.ROOT);
        int allowed = Math.max(1, Math.min(4, typed.length() / 3));
        DamerauLevenshteinDistance slips = new DamerauLevenshteinDistance(allowed);
        String best = null;
        int least = Integer.MAX_VALUE;
        for (String name : known) {
            String candidate = name.toLowerCase(Locale.ROOT);
            int distance = slips.apply(typed, candidate);
            if (distance < 0 && typed.length() > 1 && candidate.startsWith(typed)) {
                distance = allowed + 1;
            }
            if (distance >= 0 && distance < least) {
                best = name;
                least = distance;
            }
        }
        return Optional.ofNullable(best);
    }

    /**
     * Words the refusal of a name, such as {@code unknown model "msjc-213"; did you mean "msjc-2013"?}.
     *
     * @param kind what the name should have named, such as "model"
     * @return a message that suggests the nearest known name, or else lists the first 16
     */
    public static String unknown(String kind, String found, Collection<String> known) {
        String advice = nearest(found, known)
                .map(name -> "; did you mean \"" + name + "\"?")
                .orElseGet(() -> listing(known));
        return "unknown " + kind + " \"" + found + "\"" + advice;
    }

    private static String listing(Collection<String> known) {
        if (known.isEmpty()) {
            return "";
        }
        String names = String.join(", ", known.stream().limit(MOST_LISTED).toList());
        return "; expected one of " + names + (known.size() > MOST_LISTED ? ", ..." : "");
    }
}
