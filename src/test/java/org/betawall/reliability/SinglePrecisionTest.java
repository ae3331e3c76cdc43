package org.betawall.reliability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.betawall.column.Kernels;
import org.betawall.column.Program;
import org.betawall.formula.Evaluator;
import org.betawall.formula.Graph;
import org.betawall.formula.Node;
import org.betawall.random.Draws;
import org.betawall.random.Stream;
import org.junit.jupiter.api.Test;

class SinglePrecisionTest {
    private static final int SAMPLES = 4 * Crude.CHUNK + 77;
    private static final double[] DEMANDS = {0.5, 0.7, 0.9, 1, 1.3};

    private final Draws draws = new Draws(new Graph());
    private final Node x = draws.lognormal(0.3);
    private final Node y = draws.normal(1, 0.1);

    @Test
    void aStrengthGivesTheCountsOfDoublePrecision() {
        Node strength = x.pow(0.5)
                .times(y)
                .min(x.pow(0.7).plus(0.1))
                .over(y.below(x).select(y, x).max(0.5));
        assertThat(suits(strength, DEMANDS)).isTrue();
        double[] many = IntStream.range(0, 7).mapToDouble(k -> 0.5 + 0.1 * k).toArray();
        for (double[] demands : List.of(DEMANDS, many, new double[] {0.8})) {
            List<Estimate> estimates = run(strength, demands, Kernels.scalar());
            for (int d = 0; d < demands.length; d++) {
                // About one sample in five million lies within rounding of a demand.
                assertThat(estimates.get(d).failures()).isCloseTo(countInDouble(strength, demands[d]), within(2L));
            }
            assertThat(run(strength, demands, Kernels.vector().orElseGet(Kernels::scalar)))
                    .isEqualTo(estimates);
            assertThat(run(strength, demands, Kernels.forSamples(Double.POSITIVE_INFINITY)))
                    .isEqualTo(estimates);
        }
    }

    @Test
    void aSmallDifferenceOfLargeNumbersStaysInDoublePrecision() {
        Node difference = x.plus(1e5).min(y.plus(2e5)).plus(-1e5);
        assertThat(suits(difference, DEMANDS)).isFalse();
        assertThat(run(difference, DEMANDS, Kernels.scalar()).get(0).failures())
                .isEqualTo(countInDouble(difference, DEMANDS[0]));
    }

    @Test
    void aCapacityThatIsOftenExactlyItsDemandStaysInDoublePrecision() {
        // The nearest float to 0.7 is below it.
        Node capped = x.min(x.graph().constant(0.7));
        assertThat(suits(capped, new double[] {0.7})).isFalse();
    }

    @Test
    void aRareOverflowIsNotTakenForASampleThatIsNotPhysical() {
        Node huge = x.pow(-72);
        Node ratio =
                x.times(huge.plus(1).over(huge.plus(2)).max(0.999).min(x.graph().constant(1)));
        Node overflowing = x.below(x.graph().constant(0.3)).select(ratio, x);
        assertThat(suits(overflowing, DEMANDS)).isTrue();
        assertThat(countInDouble(x, 0.29))
                .as("samples whose power passes the largest float")
                .isPositive();
        assertThat(run(overflowing, DEMANDS, Kernels.scalar()).get(0).invalid()).isZero();
    }

    @Test
    void aRareSampleThatIsNotPhysicalIsStillCounted() {
        Node physical = x.below(x.graph().constant(0.3)).select(x.graph().constant(Double.NaN), x);
        assertThat(suits(physical, DEMANDS)).isTrue();
        for (Kernels kernels : List.of(Kernels.scalar(), Kernels.vector().orElseGet(Kernels::scalar))) {
            assertThat(run(physical, DEMANDS, kernels).get(0).invalid())
                    .isPositive()
                    .isEqualTo(countInDouble(x, 0.3));
        }
    }

    private boolean suits(Node capacity, double[] demands) {
        ThresholdCounter[] counters = {new ThresholdCounter(demands)};
        int[] offsets = {0, counters[0].width()};
        return SinglePrecision.suits(
                new ChunkSampler.Job(draws.list(), Program.of(capacity), counters, offsets, Kernels.scalar()), 1);
    }

    private List<Estimate> run(Node capacity, double[] demands, Kernels kernels) {
        Crude crude =
                new Crude(draws, List.of(new Crude.Capacity(capacity, demands)), new Budget(SAMPLES, 0, 1), kernels);
        return crude.run(crude::tally).get(0);
    }

    /** Evaluates the same draws one at a time, with no kernel. */
    private long countInDouble(Node capacity, double demand) {
        Stream stream = new Stream(draws.list(), Kernels.scalar());
        Evaluator evaluator = Evaluator.of(capacity);
        double[][] block = {};
        long count = 0;
        for (int i = 0; i < SAMPLES; i++) {
            if (i % Crude.CHUNK == 0) {
                stream.start(1, i / Crude.CHUNK);
            }
            if (i % Kernels.BLOCK == 0) {
                block = stream.next();
            }
            count += evaluator.value(block[0][i % Kernels.BLOCK], block[1][i % Kernels.BLOCK]) < demand ? 1 : 0;
        }
        return count;
    }
}
