package org.betawall.reliability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.betawall.column.Kernels;
import org.betawall.formula.Formula;
import org.betawall.formula.Graph;
import org.betawall.random.Draws;
import org.betawall.random.Family;
import org.betawall.random.RandomVector;
import org.betawall.random.StandardNormal;
import org.betawall.random.Variable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CrudeTest {
    private static final LimitState LOGNORMALS = LimitState.of(
            RandomVector.of(new TreeMap<>(Map.of(
                    "R", Variable.of(Family.LOGNORMAL, 300, 0.1), "S", Variable.of(Family.LOGNORMAL, 180, 0.2)))),
            Formula.parse("R - S"));

    @Test
    void lognormalAgainstLognormalMeetsTheClosedForm() {
        double beta = Math.log(300.0 / 180 * Math.sqrt(1.04 / 1.01)) / Math.sqrt(Math.log(1.01 * 1.04));
        Estimate estimate = Crude.estimate(LOGNORMALS, new Budget(20_000_000, 0, 1));
        assertThat(estimate.beta()).isCloseTo(beta, within(2 * estimate.betaHalfWidth()));
        assertThat(estimate.betaHalfWidth()).isLessThan(0.002);
    }

    @Test
    void theFarTailsOfTheSamplersHaveTheirCounts() {
        Draws draws = new Draws(new Graph());
        double[] scores = {-4, -4.5, -5};
        double[] tails = Arrays.stream(scores).map(StandardNormal::cdf).toArray();
        List<Crude.Capacity> capacities = List.of(
                new Crude.Capacity(draws.normal(), scores),
                new Crude.Capacity(draws.normal().times(-1), scores),
                new Crude.Capacity(
                        draws.lognormal(0.3),
                        Arrays.stream(scores).map(z -> Math.exp(0.3 * z)).toArray()),
                new Crude.Capacity(
                        draws.gumbel(0, 1).times(-1),
                        Arrays.stream(tails).map(p -> Math.log(-Math.log1p(-p))).toArray()));
        long samples = 100_000_000;
        Crude crude = new Crude(draws, capacities, new Budget(samples, 0, 1), Kernels.forSamples(samples));
        for (List<Estimate> estimates : crude.run(crude::tally)) {
            for (int k = 0; k < tails.length; k++) {
                assertThat((double) estimates.get(k).failures())
                        .isCloseTo(samples * tails[k], within(4 * Math.sqrt(samples * tails[k])));
            }
        }
    }

    @Test
    void aLongerRunExtendsAShorterOneASampleAtATime() {
        long before =
                Crude.estimate(LOGNORMALS, new Budget(Crude.CHUNK - 150, 0, 1)).failures();
        long first = before;
        for (int samples = Crude.CHUNK - 140; samples < Crude.CHUNK + 600; samples += 10) {
            long now = Crude.estimate(LOGNORMALS, new Budget(samples, 0, 1)).failures();
            assertThat(now - before).isBetween(0L, 10L);
            before = now;
        }
        assertThat(before).isGreaterThan(first);
    }

    @Test
    void countsPassTheRangeOfAnInt() {
        Crude crude = Crude.of(LOGNORMALS, new Budget(100_000_000_000L, 0, 1));
        Estimate estimate = crude.run((first, end) -> new long[] {0, (end - first) * 10_000})
                .get(0)
                .get(0);
        assertThat(estimate.samples()).isEqualTo(100_000_000_000L);
        assertThat(estimate.failures()).isEqualTo(crude.chunks() * 10_000).isGreaterThan(Integer.MAX_VALUE);
    }

    @Test
    void itStopsOnceTheToleranceIsMet() {
        Estimate estimate = Crude.estimate(LOGNORMALS, new Budget(9_000_000, 0.01, 1));
        assertThat(estimate.betaHalfWidth()).isBetween(0.007, 0.01);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3, 5, 6, 400})
    void eachThresholdGetsThePlainCount(int thresholds) {
        Random random = new Random(thresholds);
        double[] limits = random.doubles(thresholds)
                .map(u -> Math.rint(1000 * u * u) / 100 - 2)
                .toArray();
        double[] values = random.doubles(Kernels.BLOCK)
                .map(u -> Math.rint(1400 * u) / 100 - 4)
                .toArray();
        System.arraycopy(
                new double[] {Double.NaN, Double.NaN, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, limits[0]},
                0,
                values,
                0,
                5);
        ThresholdCounter counter = new ThresholdCounter(limits);
        for (Kernels kernels : List.of(Kernels.scalar(), Kernels.forSamples(Double.MAX_VALUE))) {
            for (int count : new int[] {Kernels.BLOCK, 77}) {
                long[] tally = new long[counter.width()];
                counter.add(values, count, kernels, tally, 0);
                assertThat(tally[0]).isEqualTo(2);
                for (double limit : limits) {
                    assertThat(Arrays.stream(tally, 0, counter.place(limit) + 1).sum())
                            .isEqualTo(Arrays.stream(values, 0, count)
                                    .filter(value -> !(value >= limit))
                                    .count());
                }
            }
        }
    }

    /**
     * The limits are SciPy's beta.ppf.
     * The expected values are worked out in src/test/reference/textbook_statistics.py.
     */
    @ParameterizedTest
    @CsvSource(textBlock = """
            1, 0, 0, 0.975
            1, 1, 0.025, 1
            10, 3, 0.0667395111777, 0.65245285006
            10000, 0, 0, 0.000368819914619
            10000, 10000, 0.999631180085, 1
            20000000, 99000, 0.00491928866706, 0.00498085477004
            20000000, 324040, 0.0161467137955, 0.0162574263143
            300000, 150001, 0.498212479725, 0.501794186877
            10000000000, 7, 2.81436305197e-10, 1.44226753563e-09
            10000000000, 90000, 8.941296115e-06, 9.05899363688e-06
            10000000000, 162020000, 0.0161995256019, 0.0162044746781
            10000000000000, 0, 0, 3.68887945411e-13
            """)
    void intervalsAreThoseOfClopperAndPearson(long samples, long failures, double low, double high) {
        Estimate estimate = Estimate.counted(Method.CRUDE, samples, failures, 0);
        assertThat(estimate.pfLow()).isCloseTo(low, withinPercentage(1e-5));
        assertThat(estimate.pfHigh()).isCloseTo(high, withinPercentage(1e-5));
    }
}
