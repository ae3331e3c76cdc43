package org.betawall.masonry.assessment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.betawall.input.InputException;
import org.betawall.masonry.Field;
import org.betawall.masonry.Grouting;
import org.betawall.masonry.Prediction;
import org.betawall.masonry.ShearTerms;
import org.betawall.masonry.WallTest;
import org.betawall.masonry.WallTests;
import org.betawall.masonry.assessment.FittedEquation.Coefficient;
import org.betawall.masonry.assessment.FittedEquation.FittedWall;
import org.betawall.statistics.CrossValidation;
import org.betawall.statistics.Groups;
import org.betawall.statistics.LinearFit;
import org.betawall.statistics.Regression;
import org.betawall.statistics.Selection;

/**
 * The regression of a shear equation on wall tests (Dillon 2015, 13.3). It is made in stress on the net area, so that
 * large walls do not rule it, and has no intercept.
 *
 * @param weighted whether a test weighs 1/COV of its series
 * @param selection the choice of terms that {@link #chosen} and {@link #text} follow
 * @param dropped the terms that are 0 on every wall, or follow from earlier ones, and so have no coefficient
 * @param equations one for each {@link Selection}, in its order
 */
public record EquationFit(
        WallTests tests,
        ShearTerms terms,
        boolean weighted,
        Selection selection,
        List<String> dropped,
        List<FittedEquation> equations) {
    public EquationFit {
        dropped = List.copyOf(dropped);
        equations = List.copyOf(equations);
    }

    /** Refuses terms that the tests cannot determine, and a selection that keeps none. */
    public static EquationFit of(WallTests tests, ShearTerms terms, boolean weighted, Selection selection) {
        Regression regression = regression(tests.tests(), terms, weighted);
        List<Integer> independent = regression.independent();
        int count = tests.tests().size();
        if (independent.isEmpty()) {
            throw new InputException(tests.name() + ": every term is 0 on all " + count + " tests");
        }
        if (count <= independent.size()) {
            throw new InputException(tests.name() + ": found " + count + " tests for "
                    + terms.terms().size() + " terms; expected more tests than terms");
        }
        List<String> dropped = IntStream.range(0, terms.terms().size())
                .filter(term -> !independent.contains(term))
                .mapToObj(term -> terms.terms().get(term).name())
                .toList();
        List<FittedEquation> equations = Arrays.stream(Selection.values())
                .map(choice -> equation(regression, choice, tests.tests(), terms))
                .toList();
        EquationFit fit = new EquationFit(tests, terms, weighted, selection, dropped, equations);
        if (fit.chosen().coefficients().isEmpty()) {
            throw new InputException("stepwise selection by " + selection + " keeps none of the terms");
        }
        return fit;
    }

    private static Regression regression(List<WallTest> tests, ShearTerms terms, boolean weighted) {
        List<double[]> columns = terms.values(tests.stream().map(WallTest::wall).toList());
        for (double[] column : columns) {
            Arrays.setAll(column, i -> column[i] / tests.get(i).wall().get(Field.NET_AREA));
        }
        double[] stresses = tests.stream()
                .mapToDouble(test -> test.stressMpa(test.testKn()))
                .toArray();
        return Regression.of(
                columns,
                stresses,
                Groups.of(tests.stream().map(WallTest::series).toList()),
                weighted);
    }

    private static FittedEquation equation(
            Regression regression, Selection selection, List<WallTest> tests, ShearTerms terms) {
        LinearFit fit = regression.fit(selection);
        CrossValidation held = regression.crossValidate(selection);
        List<Coefficient> coefficients = fit.coefficients().stream()
                .map(found -> new Coefficient(
                        terms.terms().get(found.term()),
                        found.value(),
                        found.standardError(),
                        held.standardErrors().get(found.term())))
                .toList();
        List<FittedWall> walls = IntStream.range(0, tests.size())
                .mapToObj(i -> new FittedWall(
                        prediction(tests.get(i), regression.predicted(fit, i)),
                        prediction(tests.get(i), held.predicted().get(i)),
                        fit.weights().get(i)))
                .toList();
        return new FittedEquation(selection, coefficients, fit.aic(), fit.bic(), fit.settled(), held.folds(), walls);
    }

    private static Prediction prediction(WallTest test, double stressMpa) {
        return new Prediction(test, Math.max(0, stressMpa) / test.stressMpa(1));
    }

    public FittedEquation chosen() {
        return equation(selection);
    }

    public FittedEquation equation(Selection choice) {
        return equations.get(choice.ordinal());
    }

    /** The chosen equation as a model's text, ready for {@code ShearModels.with}. */
    public String text() {
        return EquationText.of(this);
    }

    /** The groupings that have tests. */
    public List<Grouting> groups() {
        return Assessment.groups(tests);
    }

    /** Each equation's errors: on all the walls, and then on each grouting if there are two. */
    public List<FittedEquation.Errors> errors() {
        List<FittedEquation.Errors> errors = new ArrayList<>();
        for (FittedEquation equation : equations) {
            errors.add(equation.errors(groups()));
            if (groups().size() > 1) {
                groups().forEach(group -> errors.add(equation.errors(List.of(group))));
            }
        }
        return List.copyOf(errors);
    }

    /** What a reader should know before using the chosen equation. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        if (!dropped.isEmpty()) {
            warnings.add("Left out, being 0 on every wall or a combination of earlier terms: "
                    + String.join(", ", dropped) + ".");
        }
        if (!chosen().settled()) {
            warnings.add("The weights did not settle, so the coefficients depend on where the rounds stopped."
                    + " Compare the unweighted fit.");
        }
        if (chosen().folds() == 0) {
            warnings.add("There are too few series to leave one out, so the error on new tests is unknown.");
        }
        List<String> without = chosen().walls().stream()
                .filter(wall -> !wall.fitted().hasStrength() || wall.heldOut().predictedKn() == 0)
                .map(wall -> wall.fitted().test().wall().id())
                .toList();
        if (!without.isEmpty()) {
            warnings.add("No strength, in sample or with their series left out, and so no ratio, for " + without.size()
                    + " walls: " + String.join(", ", without) + ".");
        }
        return List.copyOf(warnings);
    }
}
