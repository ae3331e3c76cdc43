package org.betawall.masonry.assessment;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.betawall.formula.Definition;
import org.betawall.input.Numbers;
import org.betawall.masonry.Field;
import org.betawall.masonry.Grouting;
import org.betawall.masonry.ShearTerms;
import org.betawall.masonry.Wall;
import org.betawall.masonry.assessment.FittedEquation.Coefficient;

/** Writes a fitted equation in the language of the models, with the span of its tests as its range. */
final class EquationText {
    private static final int DIGITS = 6;

    private final EquationFit fit;
    private final List<String> lines = new ArrayList<>();

    private EquationText(EquationFit fit) {
        this.fit = fit;
    }

    static String of(EquationFit fit) {
        EquationText text = new EquationText(fit);
        text.addHeading();
        text.addStrength();
        text.addRange();
        StringBuilder joined = new StringBuilder();
        // A file's name or a comment may hold what would end a line, or the study's literal string.
        text.lines.forEach(
                line -> joined.append(line.replaceAll("\\p{Cntrl}", " ").replaceAll("'{3,}", "''"))
                        .append('\n'));
        return joined.toString();
    }

    private void addHeading() {
        lines.add("title: Regression on " + fit.tests().tests().size() + " wall tests");
        lines.add("source: " + fit.estimator() + " on " + fit.tests().name());
        lines.add("");
    }

    private void addStrength() {
        List<Coefficient> coefficients = fit.chosen().coefficients();
        List<String> names =
                coefficients.stream().map(found -> found.term().name()).toList();
        for (Definition definition : fit.terms().definitionsFor(names)) {
            String unit = definition.unit().isEmpty() ? "" : " [" + definition.unit() + "]";
            String comment = definition.comment().isEmpty() ? "" : "  # " + definition.comment();
            lines.add(definition.name() + unit + " = " + definition.text() + comment);
        }
        lines.add("");
        for (Coefficient found : coefficients) {
            lines.add(
                    ShearTerms.COEFFICIENT + found.term().name() + " = " + Numbers.significant(found.value(), DIGITS));
        }
        lines.add("");
        for (int i = 0; i < names.size(); i++) {
            String product = ShearTerms.COEFFICIENT + names.get(i) + " * " + names.get(i);
            lines.add((i == 0 ? "Vn [N] = " : "    ") + product + (i + 1 < names.size() ? " +" : ""));
        }
        lines.add("");
    }

    private void addRange() {
        addSpan("r", "he/L", "", wall -> wall.get(Field.SHEAR_SPAN) / wall.get(Field.LENGTH));
        addSpan("fm", "f'm", " MPa", wall -> wall.get(Field.FM));
        if (fit.groups().equals(List.of(Grouting.FULL))) {
            lines.add("range_grouting = full  # fitted to fully grouted walls only");
        } else if (fit.groups().equals(List.of(Grouting.PARTIAL))) {
            lines.add("range_grouting = 1 - full  # fitted to partially grouted walls only");
        }
    }

    /** Rounded outwards, so that every test lies inside. */
    private void addSpan(String symbol, String name, String unit, ToDoubleFunction<Wall> value) {
        DoubleSummaryStatistics span = fit.tests().tests().stream()
                .mapToDouble(test -> 100 * value.applyAsDouble(test.wall()))
                .summaryStatistics();
        String least = Numbers.plain((Math.ceil(span.getMin() - 1e-6) - 1) / 100);
        String most = Numbers.plain((Math.floor(span.getMax() + 1e-6) + 1) / 100);
        lines.add("range_" + symbol + " = (" + symbol + " > " + least + ") * (" + symbol + " < " + most
                + ")  # fitted to " + name + " between " + least + " and " + most + unit);
    }
}
