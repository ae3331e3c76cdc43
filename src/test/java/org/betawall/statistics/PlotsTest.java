package org.betawall.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.betawall.random.Distribution;
import org.betawall.random.Family;
import org.betawall.random.Variable;
import org.junit.jupiter.api.Test;

class PlotsTest {
    @Test
    void aHistogramsAreaIsTheShareOfTheSampleThatItHolds() {
        Histogram histogram = Histogram.of(new double[] {0, 1, 1, 4, Double.NaN}, 2, 0);
        assertThat(histogram.bins()).containsExactly(new Histogram.Bin(0, 2, 0.3), new Histogram.Bin(2, 4, 0.1));
        assertThat(histogram.median()).isEqualTo(1);
    }

    @Test
    void aTailThatIsCutOffDoesNotStretchTheBins() {
        Histogram histogram = Histogram.of(new double[] {-1e9, 1, 2, 3, 1e9}, 1, 0.2);
        assertThat(histogram.bins()).containsExactly(new Histogram.Bin(1, 3, 0.3));
    }

    @Test
    void aConstantHasNoBins() {
        assertThat(Histogram.of(new double[] {7, 7, 7}, 10, 0)).isEqualTo(new Histogram(7, List.of()));
    }

    /** The expected values are worked out in src/test/reference/textbook_statistics.py. */
    @Test
    void probabilityPaperPutsEachValueAtBlomsScore() {
        List<Point> points = new SampleShape(new double[] {5, 3, 1, 2, 4}).quantiles();
        assertThat(points).extracting(Point::y).containsExactly(1.0, 2.0, 3.0, 4.0, 5.0);
        // scipy.stats.norm.ppf(0.625 / 5.25)
        assertThat(points.get(0).x()).isCloseTo(-1.179761, within(1e-6));
        assertThat(points.get(4).x()).isCloseTo(1.179761, within(1e-6));
    }

    @Test
    void aNormalFitHasItsClosedFormDensityAndIsStraightOnThePaper() {
        SampleShape shape = new SampleShape(new double[] {0.5, 1, 1.7});
        Distribution fit = Variable.of(Family.NORMAL, 1, 0.25).distribution();
        assertThat(shape.density(fit))
                .isNotEmpty()
                .allSatisfy(point -> assertThat(point.y())
                        .isCloseTo(
                                StrictMath.exp(-8 * (point.x() - 1) * (point.x() - 1)) * 4 / Math.sqrt(2 * Math.PI),
                                within(1e-6)));
        assertThat(shape.quantiles(fit))
                .isNotEmpty()
                .allSatisfy(point -> assertThat(point.y()).isCloseTo(1 + point.x() / 4, within(1e-12)));
    }

    @Test
    void evenThinningKeepsBothEnds() {
        assertThat(Thinning.evenly(IntStream.rangeClosed(0, 100).boxed().toList(), 5))
                .containsExactly(0, 25, 50, 75, 100);
    }

    @Test
    void thinningAStreamFavoursNoPlaceInARepeatingPattern() {
        int[] kept = new int[10];
        IntStream.range(0, 100_000).filter(i -> Thinning.keeps(i, 0.1)).forEach(i -> kept[i % 10]++);
        assertThat(Arrays.stream(kept).boxed())
                .allSatisfy(count -> assertThat(count).isBetween(990, 1010));
    }
}
