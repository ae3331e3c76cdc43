package org.betawall.io.results;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.betawall.study.Digest;

/** Merges like warnings into one. Two warnings are alike if they differ only in their numbers or in the name of a wall. */
public final class Warnings {
    /** A number that stands alone, unlike those in "tms-402-16" or "0.9D". */
    private static final Pattern NUMBER =
            Pattern.compile("(?<![\\w./-])-?\\d++(?:,\\d{3})*+(?:\\.\\d++)?+(?:e-?\\d++)?+(?![\\w-])");

    /** What follows the word "wall" is taken as a name if it is quoted, or holds a digit or a capital. */
    private static final String WALL = "(?<=\\b[Ww]all )(?:\"[^\"]*\"|(?=[^\\s,:;]*[\\dA-Z])[^\\s,:;]+)";

    private static final Pattern DETAIL = Pattern.compile(WALL + "|" + NUMBER.pattern());
    private static final int MOST_NAMED = 3;

    /** {@link Digest#warnings} keeps this many different texts, and drops any more. */
    private static final int MOST_IN_A_DIGEST = 1000;

    private final Map<List<String>, Kind> kinds = new LinkedHashMap<>();

    /** The warnings of a run. Each counts its results, and names their models if the digest kept every result. */
    public static Warnings of(Digest run) {
        Warnings warnings = new Warnings();
        if (run.count() == run.firstCells().size()) {
            run.firstCells()
                    .forEach(cell -> warnings.add(
                            cell.situation()
                                    .map(situation -> situation.model().id())
                                    .orElse(""),
                            cell.estimate().warnings()));
        } else {
            run.warnings().forEach(entry -> warnings.record(entry.getKey()).count += entry.getValue());
        }
        return warnings;
    }

    /** Whether {@link #of} finds every warning of the run. If not, its counts may be too low. */
    public static boolean areAllKept(Digest run) {
        return run.count() == run.firstCells().size() || run.warnings().size() < MOST_IN_A_DIGEST;
    }

    /**
     * Adds the warnings of one row of results.
     *
     * @param subject what the row is about, such as its model
     * @return the number of each kind of warning among them, counted from 1 in the order of {@link #merged}
     */
    public List<Integer> add(String subject, List<String> warnings) {
        List<Kind> found = warnings.stream().map(this::record).distinct().toList();
        for (Kind kind : found) {
            kind.count++;
            kind.subjects.add(subject);
        }
        return found.stream().map(kind -> kind.number).toList();
    }

    /** One warning for each kind, in the order in which the kinds were first added. */
    public List<Merged> merged() {
        return kinds.values().stream()
                .map(kind -> new Merged(kind.text(), kind.count, List.copyOf(kind.subjects)))
                .toList();
    }

    /** One warning for each kind, starting with the kind that most rows carry. */
    public List<Merged> commonestFirst() {
        return merged().stream()
                .sorted(Comparator.comparingLong(warning -> -warning.count()))
                .toList();
    }

    /** A sentence for each kind of warning among these rows, which names the rows that carry it. The commonest comes first. */
    public static <T> List<String> sentences(
            List<T> rows, Function<T, String> subject, Function<T, List<String>> warningsOf) {
        Warnings warnings = new Warnings();
        rows.forEach(row -> warnings.add(subject.apply(row), warningsOf.apply(row)));
        return warnings.commonestFirst().stream()
                .map(warning -> {
                    boolean isOnAll = warning.count() > 1 && warning.count() == rows.size();
                    return "For " + (isOnAll ? "every model and grouting" : few(warning.subjects(), "and")) + ": "
                            + warning.text() + ".";
                })
                .toList();
    }

    /** Lists names as "A and B", or as "A, B, C and 4 more", with that conjunction before the last. */
    public static String few(List<String> names, String conjunction) {
        if (names.size() == 1) {
            return names.get(0);
        }
        int listed = Math.min(MOST_NAMED, names.size() - 1);
        String last = listed == names.size() - 1 ? names.get(listed) : (names.size() - listed) + " more";
        return String.join(", ", names.subList(0, listed)) + " " + conjunction + " " + last;
    }

    private Kind record(String warning) {
        List<String> words = List.of(DETAIL.split(warning, -1));
        Kind kind = kinds.computeIfAbsent(words, key -> new Kind(kinds.size() + 1, key));
        List<String> details =
                DETAIL.matcher(warning).results().map(MatchResult::group).toList();
        for (int i = 0; i < details.size(); i++) {
            kind.details.get(i).add(details.get(i));
        }
        return kind;
    }

    /**
     * Like warnings as one.
     *
     * @param text the words that they share, with the range of each number and the names of the walls
     * @param count the rows that carry one of them
     * @param subjects what those rows are about; empty where that was not kept
     */
    public record Merged(String text, long count, List<String> subjects) {}

    /** The fixed words of like warnings, and the numbers or names that were seen in each gap between those words. */
    private static final class Kind {
        private final int number;
        private final List<String> words;
        private final List<Set<String>> details = new ArrayList<>();
        private final Set<String> subjects = new LinkedHashSet<>();
        private long count;

        Kind(int number, List<String> words) {
            this.number = number;
            this.words = words;
            words.stream().skip(1).forEach(word -> details.add(new LinkedHashSet<>()));
        }

        String text() {
            StringBuilder text = new StringBuilder(words.get(0));
            for (int i = 0; i < details.size(); i++) {
                List<String> seen = List.copyOf(details.get(i));
                boolean areWalls =
                        words.get(i).endsWith("wall ") || words.get(i).endsWith("Wall ");
                text.append(areWalls ? few(seen, "or") : range(seen)).append(words.get(i + 1));
            }
            return text.toString();
        }

        private static String range(List<String> numbers) {
            List<String> rising = numbers.stream()
                    .sorted(Comparator.comparingDouble(digits -> Double.parseDouble(digits.replace(",", ""))))
                    .toList();
            return rising.size() <= 2 ? few(rising, "or") : rising.get(0) + " to " + rising.get(rising.size() - 1);
        }
    }
}
