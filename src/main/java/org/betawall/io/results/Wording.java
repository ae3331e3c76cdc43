package org.betawall.io.results;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.betawall.input.Numbers;
import org.betawall.io.Units;
import org.betawall.masonry.Field;
import org.betawall.masonry.Legend;
import org.betawall.masonry.Unit;
import org.betawall.masonry.WallFormula;
import org.betawall.study.Assumption;
import org.betawall.study.ModelError;
import org.betawall.study.Study;
import org.betawall.study.WallStudy;

/** Restates for a reader of US units what the calculation says in its own: keys, figures in sentences, and trends. */
public record Wording(Units units) {
    private static final String NUMBER = "\\d+(?:,\\d{3})*(?:\\.\\d+)?";
    private static final Pattern FIGURES = Pattern.compile("(?<![\\w.,])(?:(?:(?<=between )(" + NUMBER + ")( and )|("
            + NUMBER + ")( to | or )))?(" + NUMBER + ") (mm2|mm|MPa|kN)(?![\\w^/])");
    private static final Map<String, Unit> UNITS_BY_KEY = unitsByKey();

    /** A key, and the value that a sentence may give it. */
    private static final Pattern KEYS = Pattern.compile(
            "\\b(" + String.join("|", UNITS_BY_KEY.keySet()) + ")\\b(?:( = | is | of | at )(" + NUMBER + "))?");

    /** The start of one term of {@link ErrorTrend#text}. */
    private static final Pattern TERM = Pattern.compile("(\\d[\\d.]*(?:[eE]-?\\d+)?) \\* \\(");

    private static final int DIGITS = 3;

    /** The names of a general problem are the user's own, and have no units. */
    public static Wording of(Study study, Units units) {
        return new Wording(study instanceof WallStudy ? units : Units.SI);
    }

    public boolean isUs() {
        return units == Units.US;
    }

    /** The units of a printed formula, to follow "in". */
    public String system() {
        return isUs() ? "lb, in and psi" : "N, mm and MPa";
    }

    /** The text with {@code fm_psi} for {@code fm_mpa}, and so on. */
    public String keys(String text) {
        if (!isUs()) {
            return text;
        }
        return KEYS.matcher(text).replaceAll(found -> {
            Unit unit = Objects.requireNonNull(UNITS_BY_KEY.get(found.group(1)));
            String key = units.of(unit)
                    .key(found.group(1).substring(0, found.group(1).lastIndexOf('_')));
            return found.group(2) == null ? key : key + found.group(2) + converted(found.group(3), unit, 6);
        });
    }

    /** A sentence with its figures converted, such as the 414 MPa of a default. */
    public String figures(String sentence) {
        if (!isUs()) {
            return sentence;
        }
        String text = FIGURES.matcher(sentence).replaceAll(found -> {
            Unit unit = Unit.valueOf(found.group(6).toUpperCase(Locale.ROOT));
            int first = found.group(1) == null ? 3 : 1;
            String lead = found.group(first) == null
                    ? ""
                    : converted(found.group(first), unit, DIGITS) + found.group(first + 1);
            return lead + converted(found.group(5), unit, DIGITS) + " "
                    + units.of(unit).symbol();
        });
        return text;
    }

    /** An assumption in which the trend of any of these model errors is converted. */
    public Assumption assumption(Assumption assumption, List<ModelError> errors) {
        String basis = assumption.basis();
        for (String trend : errors.stream()
                .map(ModelError::trend)
                .filter(text -> !text.isEmpty())
                .distinct()
                .toList()) {
            if (assumption.basis().contains("exp(" + trend + ")")) {
                basis = basis.replace(trend, trend(trend));
            }
        }
        return new Assumption(assumption.subject(), basis, assumption.source(), assumption.status());
    }

    /** A trend, as {@link ErrorTrend#text} writes it, for symbols in these units. Its value stays the same. */
    public String trend(String trend) {
        if (!isUs()) {
            return trend;
        }
        StringBuilder text = new StringBuilder();
        Matcher term = TERM.matcher(trend);
        int done = 0;
        while (term.find(done)) {
            int end = closing(trend, term.end());
            WallFormula formula = WallFormula.parse("trend", trend.substring(term.end(), end));
            text.append(trend, done, term.start())
                    .append(Numbers.significant(Double.parseDouble(term.group(1)) * formula.usSize(), DIGITS))
                    .append(" * (")
                    .append(formula.usText());
            done = end;
        }
        return text + trend.substring(done);
    }

    /** One term of a trend, for symbols in these units. */
    public String term(String formula) {
        return isUs() ? WallFormula.parse("trend", formula).usText() : formula;
    }

    /** What the coefficient of a {@link #term} is multiplied by, and its value divided by. */
    public double size(String formula) {
        return isUs() ? WallFormula.parse("trend", formula).usSize() : 1;
    }

    /** The legend of formulas of the wall. Empty ones are passed over. */
    public List<String> legend(Stream<String> formulas) {
        return Legend.of(formulas.filter(text -> !text.isEmpty()).distinct().toList(), isUs());
    }

    private String converted(String number, Unit unit, int digits) {
        String rounded = Numbers.significant(units.convert(Double.parseDouble(number.replace(",", "")), unit), digits);
        double value = Double.parseDouble(rounded);
        return value >= 10_000 ? Numbers.grouped(Math.round(value)) : rounded;
    }

    /** The index of the bracket that closes one which was opened before {@code from}, or else the text's length. */
    private static int closing(String text, int from) {
        int depth = 1;
        for (int at = from; at < text.length(); at++) {
            if (text.charAt(at) == '(') {
                depth++;
            } else if (text.charAt(at) == ')' && --depth == 0) {
                return at;
            }
        }
        return text.length();
    }

    private static Map<String, Unit> unitsByKey() {
        Map<String, Unit> keys = new TreeMap<>(Map.of("factored_shear_kn", Unit.KN));
        Arrays.stream(Field.values())
                .filter(field -> field.unit() != Unit.NONE)
                .forEach(field -> keys.put(field.key(), field.unit()));
        return keys;
    }
}
