package org.betawall.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;
import static org.betawall.formula.Expressions.node;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.DoubleRange;
import org.betawall.formula.Expressions.Expression;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormulaTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -2^2 | -4
            2^-1 | 0.5
            2^3^2 | 512
            8 / 4 / 2 | 1
            1 - 2 - 3 | -4
            1 + 2 * 3 < 8 | 1
            if(1 >= 2, 5, 6) | 6
            min(3, 1, 2) + max(4) | 5
            clamp(7, 0, 2.5e0) | 2.5
            b * 2; b = a + 1; a = .5 | 3
            """)
    void operatorsBindAsInMathematics(String text, double expected) {
        assertThat(node(text).value()).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x + | 4 | found the end of the text
            (x + 1 | 7 | expected ")"
            2 x | 3 | expected an operator
            x $ y | 3 | found "$"
            sqr(x) | 1 | did you mean "sqrt"
            clamp(x, 1) | 1 | takes 3 arguments; found 2
            1 < x < 2 | 7 | do not chain
            a = 1; a = 2 | 8 | already defined
            a = b; b = a | 12 | in terms of itself
            1e999 | 1 | below 1e308
            """)
    void aFaultIsRefusedAtItsColumn(String text, int column, String words) {
        assertThatThrownBy(() -> Formula.parse(text))
                .isInstanceOfSatisfying(
                        FormulaException.class,
                        fault -> assertThat(fault.column()).isEqualTo(column))
                .hasMessageContaining(words);
    }

    @Test
    void anUnknownNameIsRefusedWithItsLineAndTheNearest() {
        assertThatThrownBy(() -> Formula.parse("a = 1\nb = a * lenght").requireNames(List.of("length")))
                .hasMessageContainingAll("line 2, column 9", "did you mean \"length\"");
    }

    @Test
    void aChangedDefinitionReachesEveryReader() {
        Formula changed = Formula.parse("Vn [N] = 2 * c  # twice\nc = 1").with(Formula.parse("c = 4"));
        assertThat(changed.bind(new Graph(), name -> null).apply("Vn").value()).isEqualTo(8);
        assertThat(changed.definition("Vn").orElseThrow())
                .extracting(Definition::unit, Definition::text, Definition::comment)
                .containsExactly("N", "2 * c", "twice");
    }

    @Test
    void longFormulasRunAndDeepOnesAreRefused() {
        assertThat(Evaluator.of(node("y" + " + x * y".repeat(20_000))).value(1, 2))
                .isEqualTo(40_002);
        String chain = IntStream.range(0, 9000)
                .mapToObj(i -> "a" + i + " = a" + (i + 1) + " + 1\n")
                .collect(Collectors.joining());
        assertThat(Evaluator.of(node("a0\n" + chain + "a9000 = x")).value(1)).isEqualTo(9001);
        assertThatThrownBy(() -> Formula.parse("(".repeat(5000) + "x" + ")".repeat(5000)))
                .hasMessageContaining("200 levels");
        assertThatThrownBy(() -> Formula.parse("x".repeat(200_001))).hasMessageContaining("the limit is 200000");
    }

    @Test
    void productsThatDifferByAConstantShareTheirWork() {
        Node sum = node("min(2 * x * (3 * y), y * 5 * (x / 7))");
        assertThat(sum.graph().needed(List.of(sum)))
                .filteredOn(step -> step.op() == Op.MULTIPLY)
                .hasSize(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            min(1, sqrt(x))
            max(sqrt(x), y)
            sqrt(x) < 1
            if(log(x) > 0, 1, 2)
            x^0.3
            sqrt(x)^0
            """)
    void noOperationHidesANaN(String text) {
        assertThat(Evaluator.of(node(text)).value(-1, 1)).isNaN();
    }

    @Property(seed = "1", tries = 500)
    void theGraphAgreesWithPlainJava(
            @ForAll("tame") Expression expression,
            @ForAll @DoubleRange(min = -3, max = 3) double x,
            @ForAll @DoubleRange(min = -3, max = 3) double y) {
        assertThat(Evaluator.of(expression.node()).value(x, y))
                .isCloseTo(expression.plain().applyAsDouble(x, y), within(1e-11));
    }

    @Property(seed = "6", tries = 1000)
    void boundsOnTheInputsChangeNoValueWithinThem(
            @ForAll("tame") Expression expression,
            @ForAll @DoubleRange(min = 0.5, max = 1.2) double x,
            @ForAll @DoubleRange(min = -0.7, max = 0.6) double y) {
        assertThat(Evaluator.of(bounded(expression.text())).value(x, y))
                .isCloseTo(expression.plain().applyAsDouble(x, y), within(1e-11));
    }

    @Test
    void whatTheBoundsDecideLeavesTheGraphAndWhatTheyDoNotStays() {
        assertThat(bounded("if(y < 2 * x, clamp(x * y / x, -1, 1), 7)").op()).isEqualTo(Op.INPUT);
        assertThat(Evaluator.of(bounded("x * y / y")).value(1, 0)).isNaN();
        assertThat(Evaluator.of(bounded("max(sqrt(y), 5)")).value(1, -0.5)).isNaN();
    }

    /** With x from 0.5 to 1.2, and y from -0.7 to 0.6. */
    private static Node bounded(String text) {
        Graph graph = new Graph();
        return Formula.parse(text)
                .bind(graph, name -> name.equals("x") ? graph.input(0, 0.5, 1.2) : graph.input(1, -0.7, 0.6))
                .apply(Formula.RESULT);
    }

    @Property(seed = "2", tries = 300)
    void theGradientAgreesWithDifferences(@ForAll("tame") Expression expression) {
        // A point at which no kink of these formulas lies.
        double x = 0.7310585;
        double y = -1.2345678;
        double step = 1e-6;
        double[] gradient = new double[2];
        Evaluator.of(expression.node()).gradient(new double[] {x, y}, gradient);
        double byX = expression.plain().applyAsDouble(x + step, y)
                - expression.plain().applyAsDouble(x - step, y);
        double byY = expression.plain().applyAsDouble(x, y + step)
                - expression.plain().applyAsDouble(x, y - step);
        assertThat(gradient).containsExactly(new double[] {byX / (2 * step), byY / (2 * step)}, within(1e-6));
    }

    @Property(seed = "3", tries = 2000)
    void anyTextParsesOrIsRefusedWithAPosition(@ForAll("scraps") String text) {
        Throwable fault = catchThrowable(() -> Formula.parse(text).requireNames(List.of("x")));
        assertThat(fault == null || fault instanceof FormulaException)
                .as("%s", fault)
                .isTrue();
    }

    @Provide
    Arbitrary<Expression> tame() {
        return Expressions.tame(4);
    }

    @Provide
    Arbitrary<String> scraps() {
        return Arbitraries.of(
                        "x", "a", "1", ".", "e", "+", "-", "*", "^", "(", ")", ",", "=", "<", "\n", " ", "min", "if",
                        "[", "]", "#", ";", "\ud83d")
                .list()
                .ofMaxSize(12)
                .map(parts -> String.join("", parts));
    }
}
