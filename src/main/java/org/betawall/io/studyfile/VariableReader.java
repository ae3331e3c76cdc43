package org.betawall.io.studyfile;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.betawall.input.Numbers;
import org.betawall.input.Spelling;
import org.betawall.input.Words;
import org.betawall.io.toml.Keys;
import org.betawall.io.toml.Section;
import org.betawall.io.toml.Value;
import org.betawall.random.Family;
import org.betawall.random.Variable;

/** Reads a random variable: a number, which is a constant, or a table with a distribution or a product. */
final class VariableReader {
    static final List<String> KEYS = List.of(
            "distribution",
            "mean",
            "bias",
            "cov",
            "sd",
            "lower",
            "upper",
            "numerator",
            "denominator",
            "correlation",
            "product");

    private static final String RATIO = "ratio";
    static final double LARGEST_MULTIPLIER_COV = 3;

    private final Sources sources;

    /** Gives the number that a figure stands for. Every figure of a variable is read through it. */
    private final ToDoubleFunction<Value> figures;

    VariableReader(Sources sources) {
        this(sources, Value::number);
    }

    private VariableReader(Sources sources, ToDoubleFunction<Value> figures) {
        this.sources = sources;
        this.figures = figures;
    }

    /** Returns a reader that asks {@code scope} for every figure, so that a figure may be a formula. */
    VariableReader in(ToDoubleFunction<Value> scope) {
        return new VariableReader(sources, scope);
    }

    /** Reads a variable that has a table to itself. The table may name a preset of the given kind. */
    Variable read(String subject, Value value, PresetTables.Kind kind) {
        if (value.isNumber() || value.isText()) {
            return read(
                    subject,
                    new Section(value.file(), value.line(), value.owner(), List.of()),
                    Variable.constant(figures.applyAsDouble(value)));
        }
        Section table = value.section().allow(Keys.join(KEYS, Sources.KEYS));
        return read(subject, Sources.resolve(table, kind));
    }

    /** A variable from a resolved table whose keys the caller has checked. */
    Variable read(String subject, Section table) {
        return read(subject, table, variable(table));
    }

    private Variable read(String subject, Section table, Variable variable) {
        sources.note(subject, describe(variable), table);
        return variable;
    }

    /** Refuses what is surely not a multiplier of a nominal value: a mean in the field's units, or a COV in per cent. */
    static Variable multiplier(Variable variable, double largestMedian, boolean mayBeZero, Value at) {
        requireCov(variable, LARGEST_MULTIPLIER_COV, at);
        double median = at.check(variable::distribution).fromNormal(0);
        if (!(median > 0 || (mayBeZero && median == 0)) || median > largestMedian) {
            throw at.fault(at.key() + " has a median of " + Numbers.significant(median, 4)
                    + "; expected above 0 and at most " + Numbers.plain(largestMedian)
                    + ", since it is a multiplier: the real value over the nominal one");
        }
        return variable;
    }

    static void requireCov(Variable variable, double largest, Value at) {
        if (variable instanceof Variable.Factors product) {
            product.factors().forEach(factor -> requireCov(factor.variable(), largest, at));
        } else if (variable instanceof Variable.Moments moments
                && moments.mean() > 0
                && moments.cov() > largest
                && moments.family() != Family.EXPONENTIAL) {
            throw at.fault(at.key() + " has a cov of " + Numbers.significant(moments.cov(), 4)
                    + "; expected a fraction, such as 0.18 for 18%, of at most " + Numbers.plain(largest)
                    + ". An sd is that of the multiplier, and has no unit");
        }
    }

    private Variable variable(Section table) {
        if (table.has("product")) {
            refuse(
                    table,
                    "a product",
                    KEYS.stream().filter(key -> !key.equals("product")).toList());
            List<Variable.Factor> factors = new ArrayList<>();
            for (Section factor : table.sections("product")) {
                Variable part = variable(factor.allow(Keys.join(KEYS, List.of("power"))));
                factors.add(factor.check(() -> new Variable.Factor(part, number(factor, "power", 1))));
            }
            return table.check(() -> new Variable.Factors(factors));
        }
        List<String> names = Keys.join(Words.all(Family.class), List.of(RATIO));
        Value name = table.get("distribution", "one of " + String.join(", ", names));
        String word = name.text().strip().replace('\u00e9', 'e').replace("-", "");
        if (names.stream().noneMatch(word::equalsIgnoreCase)) {
            throw name.fault(Spelling.unknown("distribution", name.text(), names));
        }
        Variable variable = word.equalsIgnoreCase(RATIO)
                ? ratio(table)
                : member(Words.parse(Family.class, "distribution", word), table);
        if (table.has("lower") || table.has("upper")) {
            table.check(variable::distribution);
        }
        return variable;
    }

    private Variable member(Family family, Section table) {
        refuse(table, "a " + Words.of(family) + " distribution", List.of("numerator", "denominator", "correlation"));
        if (family == Family.UNIFORM
                && (table.has("lower")
                        || table.has("upper")
                        || table.find("mean", "bias").isEmpty())) {
            refuse(table, "a uniform distribution with bounds", List.of("mean", "bias", "cov", "sd"));
            double lower = figures.applyAsDouble(table.get("lower", "the least value"));
            double upper = figures.applyAsDouble(table.get("upper", "the greatest value"));
            return table.check(() -> Variable.uniform(lower, upper));
        }
        double mean = mean(table);
        double sd =
                family == Family.EXPONENTIAL && table.find("cov", "sd").isEmpty() ? Math.abs(mean) : sd(table, mean);
        return table.check(() -> new Variable.Moments(family, mean, sd, lower(table), upper(table)));
    }

    private Variable ratio(Section table) {
        refuse(table, "a ratio", List.of("mean", "bias", "cov", "sd"));
        Section top =
                table.get("numerator", "{ mean = ..., sd = ... }").section().allow("mean", "sd", "cov");
        Section bottom =
                table.get("denominator", "{ mean = ..., sd = ... }").section().allow("mean", "sd", "cov");
        return table.check(() -> new Variable.Ratio(
                mean(top),
                sd(top, mean(top)),
                mean(bottom),
                sd(bottom, mean(bottom)),
                number(table, "correlation", 0),
                lower(table),
                upper(table)));
    }

    private double mean(Section table) {
        return figures.applyAsDouble(table.find("mean", "bias")
                .orElseThrow(() -> table.fault("mean (or bias) is missing; expected a number")));
    }

    private double sd(Section table, double mean) {
        Value spread = table.find("cov", "sd")
                .orElseThrow(() -> table.fault("cov (or sd) is missing; expected a number of 0 or more"));
        if (figures.applyAsDouble(spread) < 0) {
            throw spread.expected("a number of 0 or more");
        }
        boolean relative = spread.key().equalsIgnoreCase("cov");
        if (relative && mean == 0 && figures.applyAsDouble(spread) > 0) {
            throw spread.expected("sd in its place, since the mean is 0");
        }
        return figures.applyAsDouble(spread) * (relative ? Math.abs(mean) : 1);
    }

    private double lower(Section table) {
        return number(table, "lower", Double.NEGATIVE_INFINITY);
    }

    private double upper(Section table) {
        return number(table, "upper", Double.POSITIVE_INFINITY);
    }

    private double number(Section table, String key, double fallback) {
        return table.find(key).map(figures::applyAsDouble).orElse(fallback);
    }

    private static void refuse(Section table, String what, List<String> keys) {
        Optional<Value> stray =
                keys.stream().flatMap(key -> table.find(key).stream()).findFirst();
        if (stray.isPresent()) {
            throw stray.get().fault(stray.get().key() + " does not apply to " + what);
        }
    }

    static String describe(Variable variable) {
        if (variable instanceof Variable.Moments m) {
            String spread = m.mean() == 0
                    ? ", sd " + Numbers.significant(m.sd(), 4)
                    : ", COV " + Numbers.significant(m.cov(), 4);
            return m.sd() == 0
                    ? "exactly " + Numbers.plain(m.mean())
                    : Words.of(m.family()) + ", mean " + Numbers.plain(m.mean()) + spread
                            + bounds(m.lower(), m.upper());
        }
        if (variable instanceof Variable.Ratio r) {
            return "normal (" + Numbers.plain(r.numeratorMean()) + ", sd " + Numbers.plain(r.numeratorSd())
                    + ") over normal ("
                    + Numbers.plain(r.denominatorMean()) + ", sd " + Numbers.plain(r.denominatorSd())
                    + "), correlation "
                    + Numbers.plain(r.correlation()) + bounds(r.lower(), r.upper());
        }
        return ((Variable.Factors) variable)
                .factors().stream()
                        .map(factor -> "(" + describe(factor.variable()) + ")"
                                + (factor.power() == 1 ? "" : "^" + Numbers.plain(factor.power())))
                        .collect(Collectors.joining(" times "));
    }

    private static String bounds(double lower, double upper) {
        return (Double.isFinite(lower) ? ", at least " + Numbers.plain(lower) : "")
                + (Double.isFinite(upper) ? ", at most " + Numbers.plain(upper) : "");
    }
}
