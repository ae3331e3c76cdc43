package org.betawall.column;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.betawall.column.Kernels.BLOCK;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.params.provider.EnumSource.Mode.EXCLUDE;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.betawall.formula.Evaluator;
import org.betawall.formula.Expressions;
import org.betawall.formula.Expressions.Expression;
import org.betawall.formula.Graph;
import org.betawall.formula.Node;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProgramTest {
    private static final double[] EDGES = {
        0,
        -0.0,
        1,
        -1,
        0.3,
        -2.5,
        800,
        -800,
        1e-300,
        1e300,
        Double.NaN,
        Double.POSITIVE_INFINITY,
        Double.NEGATIVE_INFINITY
    };

    private static final int PAIRS = EDGES.length * EDGES.length;
    private static final double[][] EVERY_PAIR = {
        column(i -> EDGES[i % EDGES.length]), column(i -> EDGES[i / EDGES.length % EDGES.length])
    };

    @Property(seed = "4", tries = 300)
    void theEngineAgreesWithPlainJava(@ForAll("tame") Expression expression) {
        Random random = new Random(1);
        double[][] block = {column(i -> 6 * random.nextDouble() - 3), column(i -> 6 * random.nextDouble() - 3)};
        double[] expected = new double[37];
        Arrays.setAll(expected, i -> expression.plain().applyAsDouble(block[0][i], block[1][i]));
        assertArrayEquals(
                expected, run(expression.node(), Kernels.forSamples(Double.MAX_VALUE), block, expected.length), 1e-11);
    }

    @Property(seed = "5", tries = 300)
    void vectorAndScalarKernelsGiveTheSameBits(@ForAll("wild") String text) {
        assumeTrue(Kernels.vector().isPresent());
        Node node = Expressions.node(text);
        assertArrayEquals(
                run(node, Kernels.scalar(), EVERY_PAIR, PAIRS),
                run(node, Kernels.vector().orElseThrow(), EVERY_PAIR, PAIRS));
    }

    @ParameterizedTest
    @EnumSource(
            mode = EXCLUDE,
            names = {"LESS", "LESS_OR_EQUAL", "IF", "ABS", "EXP", "LOG"})
    void vectorAndScalarKernelsGiveTheSameBitsInSinglePrecision(Kernel.Kind kind) {
        assumeTrue(Kernels.vector().isPresent());
        Random random = new Random(2);
        float[][] in = new float[3][BLOCK];
        for (int i = 0; i < BLOCK; i++) {
            for (int k = 0; k < in.length; k++) {
                in[k][i] = (float) (i < PAIRS ? EVERY_PAIR[k % 2][i] : random.nextGaussian());
            }
        }
        float[] scalar = new float[BLOCK];
        float[] vector = new float[BLOCK];

        Kernels.scalar().single(kind, scalar, in[0], in[1], in[2], 1.7f, -0.3f);
        Kernels.vector().orElseThrow().single(kind, vector, in[0], in[1], in[2], 1.7f, -0.3f);

        assertArrayEquals(scalar, vector);
    }

    @Test
    void aLentWorkspaceIsNotUpsetByAnother() {
        Program small = Program.of(Expressions.node("x + y"));
        Program large = Program.of(Expressions.node("(x + 1) * (y + 2) + (x + 3) / (y + 4)"));
        double[][] block = {column(i -> 1), column(i -> 4)};

        small.lendWorkspace(Kernels.scalar(), earlier -> earlier.run(block, BLOCK));

        large.lendWorkspace(Kernels.scalar(), outer -> {
            double[] result = outer.run(block, BLOCK);
            large.lendWorkspace(
                    Kernels.scalar(),
                    inner -> assertThat(inner.run(new double[2][BLOCK], BLOCK)).containsOnly(2.75));
            assertThat(result).containsOnly(12.5);
        });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x - 2 * y",
                "x * y",
                "x / y",
                "min(x, y)",
                "max(x, y)",
                "min(x, 1)",
                "max(x, 1)",
                "x < y",
                "x <= y",
                "x == y",
                "if(x, y, 3)",
                "sqrt(x)",
                "abs(x)",
                "exp(x)",
                "log(x)",
                "x^y"
            })
    void eachKernelTreatsEdgeValuesAsTheEvaluatorDoes(String text) {
        Node node = Expressions.node(text);
        double[] found = run(node, Kernels.scalar(), EVERY_PAIR, PAIRS);
        for (int i = 0; i < PAIRS; i++) {
            double expected = Evaluator.of(node).value(EVERY_PAIR[0][i], EVERY_PAIR[1][i]);
            assertThat(found[i])
                    .as("at %s, %s", EVERY_PAIR[0][i], EVERY_PAIR[1][i])
                    .isCloseTo(expected, within(Double.isFinite(expected) ? 2 * Math.ulp(expected) : 0));
        }
    }

    @Test
    void expAndLogAreWithinThreeUnitsInTheLastPlace() {
        Random random = new Random(2);
        for (int round = 0; round < 100; round++) {
            double reach = round % 2 == 0 ? 700 : 1;
            assertAccurate("exp(x)", StrictMath::exp, column(i -> reach * (2 * random.nextDouble() - 1)));
            assertAccurate("log(x)", StrictMath::log, column(i -> Math.exp(reach * (2 * random.nextDouble() - 1))));
        }
    }

    @Test
    void outputsMayBeInputsConstantsRepeatsOrEachOthersArguments() {
        Graph graph = new Graph();
        Node x = graph.input(0);
        Node square = x.times(x);
        Node call = graph.call(
                (out, arguments, count) -> Arrays.setAll(out, i -> arguments[0][i] + arguments[1][i]),
                List.of(square, graph.constant(100)));
        List<Node> outputs = List.of(square.plus(1), square, x, graph.constant(7), square, call);
        double[] found = new double[outputs.size()];
        Program.of(outputs)
                .workspace(Kernels.scalar())
                .run(new double[][] {column(i -> 3)}, 1, (k, values, count) -> found[k] = values[0]);
        assertThat(found).containsExactly(10, 9, 3, 7, 9, 109);
    }

    @Provide
    Arbitrary<Expression> tame() {
        return Expressions.tame(4);
    }

    @Provide
    Arbitrary<String> wild() {
        return Expressions.wild(3);
    }

    private static void assertAccurate(String text, DoubleUnaryOperator exact, double[] values) {
        double[] found = run(Expressions.node(text), Kernels.scalar(), new double[][] {values}, BLOCK);
        double worst = 0;
        for (int i = 0; i < BLOCK; i++) {
            double expected = exact.applyAsDouble(values[i]);
            worst = Math.max(worst, Math.abs(found[i] - expected) / Math.ulp(expected));
        }
        assertThat(worst).as(text).isLessThanOrEqualTo(3);
    }

    private static double[] run(Node node, Kernels kernels, double[][] block, int count) {
        return Arrays.copyOf(Program.of(node).workspace(kernels).run(block, count), count);
    }

    private static double[] column(IntToDoubleFunction value) {
        double[] column = new double[BLOCK];
        Arrays.setAll(column, value);
        return column;
    }
}
