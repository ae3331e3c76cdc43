package org.betawall.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class AndersonDarlingTest {
    /** The expected values are worked out in src/test/reference/textbook_statistics.py. */
    @Test
    void theStatisticOfShapiroAndWilksElevenWeightsIsScipys() {
        AndersonDarling fit = AndersonDarling.of(new double[] {148, 154, 158, 160, 161, 162, 166, 170, 182, 195, 236});
        assertThat(fit.statistic()).isCloseTo(0.9467718795988862, within(1e-12));
    }

    @Test
    void normalSamplesAreRejectedAsOftenAsTheLevelSays() {
        Random random = new Random(1);
        int samples = 4000;
        double[] p = Stream.generate(() ->
                        DoubleStream.generate(random::nextGaussian).limit(30).toArray())
                .limit(samples)
                .mapToDouble(values -> AndersonDarling.of(values).p())
                .toArray();
        for (double level : new double[] {0.01, 0.05, 0.1, 0.25}) {
            double share =
                    (double) DoubleStream.of(p).filter(value -> value < level).count() / samples;
            assertThat(share).isCloseTo(level, within(4 * Math.sqrt(level * (1 - level) / samples)));
        }
    }

    @Test
    void aGrossMisfitKeepsATinyP() {
        double[] values = new double[5000];
        values[0] = 1;
        assertThat(AndersonDarling.of(values).p()).isBetween(0.0, 1e-20);
    }

    @Test
    void sevenValuesAreTooFewToTest() {
        assertThat(AndersonDarling.of(new double[] {1, 2, 3, 4, 5, 6, 8}).p()).isNaN();
    }
}
