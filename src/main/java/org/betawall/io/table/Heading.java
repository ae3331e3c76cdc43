package org.betawall.io.table;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.betawall.input.Words;
import org.betawall.masonry.Unit;

/**
 * A column's heading, split into words and a unit: {@code Net Area (sq. in.)} is {@code net area} in square inches.
 *
 * @param letters the {@link #letters(String)} of the whole heading
 * @param words those before the unit
 * @param unit {@link Unit#NONE} if the heading ends in no known unit
 */
public record Heading(String letters, List<String> words, Unit unit) {
    private static final Pattern PRIME = Pattern.compile("['`\u00B4\u02B9\u02BC\u2018\u2019\u2032]");
    private static final Pattern INCH_MARK = Pattern.compile("''|[\"\u201D\u2033]");
    private static final Pattern WORD_BREAK = Pattern.compile("[^\\p{L}\\p{N}%]+");
    private static final Pattern CAMEL_BREAK = Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})");

    /** Units that betawall does not read, as {@link #letters(String)} spells them. */
    private static final Pattern FOREIGN_UNIT = Pattern.compile(
            "%|[cd]m2?|[kg]?pa|[pk]sf|[pk]lf|k|m?n|kgf?(cm2)?|lb[sf]?|t|tf|ton(ne)?s?|(kn|kips?|k|lbs?|n)(m|mm|ft|in)");

    /** Drawings write kips as k, which by itself could be any factor. */
    private static final Pattern KIPS = Pattern.compile("(?i)\\b(load|force|axial|dead|dl|p[du]?) ?[(\\[]k[)\\]]");

    private static final int MOST_UNIT_WORDS = 3;
    private static final int LONGEST = 200;
    private static final Map<String, Unit> UNITS = units();

    public static Heading of(String text) {
        String start = text.substring(0, Math.min(text.length(), LONGEST));
        start = KIPS.matcher(start).replaceAll("$1 (kips)");
        List<String> words = words(CAMEL_BREAK.matcher(start).replaceAll(" "));
        String letters = String.join("", words);
        for (int from = Math.max(1, words.size() - MOST_UNIT_WORDS); from < words.size(); from++) {
            Unit unit = UNITS.get(String.join("", words.subList(from, words.size())));
            if (unit != null) {
                return new Heading(letters, words.subList(0, from), unit);
            }
        }
        return new Heading(letters, words, Unit.NONE);
    }

    /** The unit that the whole text names, such as {@code (kips)} or {@code in mm}. */
    public static Optional<Unit> unit(String text) {
        String name = letters(text);
        return Optional.ofNullable(UNITS.getOrDefault(name, UNITS.get(name.replaceFirst("^in", ""))));
    }

    /** Whether text that stands beside a number, such as {@code kN} or a foot mark, gives it another unit than this. */
    static boolean namesOtherUnit(String text, Unit unit) {
        if (text.isEmpty()) {
            return false;
        }
        String spelt = INCH_MARK.matcher(text).replaceAll(" in ");
        spelt = PRIME.matcher(spelt).replaceAll(" ft ");
        List<String> words = words(spelt);
        // The longest run of words comes first, so that "sq. in." is not taken for inches.
        for (int count = words.size(); count > 0; count--) {
            String name = String.join("", words.subList(0, count));
            if (UNITS.containsKey(name) || FOREIGN_UNIT.matcher(name).matches()) {
                return UNITS.get(name) != unit && !(name.equals("k") && unit == Unit.KIP);
            }
        }
        return false;
    }

    /** The letters and digits alone, in lower case, so that {@code F'm} equals {@code fm}. */
    public static String letters(String text) {
        return String.join("", words(text));
    }

    /** The letters of the heading without its unit. */
    public String name() {
        return String.join("", words);
    }

    private static List<String> words(String text) {
        String plain = Normalizer.normalize(PRIME.matcher(text).replaceAll(""), Normalizer.Form.NFKC);
        List<String> words = new ArrayList<>(List.of(WORD_BREAK.split(plain.toLowerCase(Locale.ROOT), -1)));
        words.removeIf(String::isEmpty);
        return words;
    }

    private static Map<String, Unit> units() {
        Map<String, Unit> units = new HashMap<>();
        for (Unit unit : Unit.values()) {
            List<String> spellings = switch (unit) {
                case MM -> List.of("millimetres", "millimeters");
                case M -> List.of("metres", "meters");
                case IN -> List.of("inch", "inches");
                case FT -> List.of("feet");
                case MM2 -> List.of("sqmm");
                case M2 -> List.of("sqm");
                case IN2 -> List.of("sqin");
                case FT2 -> List.of("sqft");
                case MPA -> List.of("nmm2");
                case PSI -> List.of("lbin2", "lbfin2");
                case KIP -> List.of("kips");
                default -> List.of();
            };
            spellings.forEach(spelling -> units.put(spelling, unit));
            if (unit != Unit.NONE) {
                units.put(Words.of(unit), unit);
            }
        }
        return Map.copyOf(units);
    }
}
