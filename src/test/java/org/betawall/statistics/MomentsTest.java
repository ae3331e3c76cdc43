package org.betawall.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;

class MomentsTest {
    @Test
    void weightedVarianceCarriesTheFactorNOverNMinusOne() {
        Moments moments = Moments.weighted(new double[] {1, 2, 4}, new double[] {1, 1, 2});
        assertThat(moments.mean()).isCloseTo(2.75, within(1e-15));
        assertThat(moments.variance())
                .isCloseTo(1.5 * (1.75 * 1.75 + 0.75 * 0.75 + 2 * 1.25 * 1.25) / 4, within(1e-14));
    }

    @Test
    void aLargeOffsetCostsTheVarianceNothing() {
        assertThat(Moments.of(1e9 + 1, 1e9 + 2, 1e9 + 3).variance()).isEqualTo(1);
    }

    @Test
    void whatTooFewValuesCannotTellIsNotANumber() {
        assertThat(Moments.of().mean()).isNaN();
        assertThat(Moments.of(3).mean()).isEqualTo(3);
        assertThat(Moments.of(3).variance()).isNaN();
    }

    @Test
    void dillonsLogMomentsGiveHisLognormalMeanAndCov() {
        Moments full = new Moments(172, -0.06395, 0.07175).lognormal();
        assertThat(full.mean()).isCloseTo(0.9723, within(5e-5));
        assertThat(full.cov()).isCloseTo(0.2727, within(5e-5));
        assertThat(full.logarithms().mean()).isCloseTo(-0.06395, within(1e-14));
    }

    @Test
    void pooledSumsEqualThoseOfTheValuesWrittenOut() {
        Sums first = Sums.of(new double[] {1, 5}, new double[] {2, 2});
        Sums second = Sums.of(new double[] {7}, new double[] {3});
        Moments pooled =
                Sums.NONE.plus(first, 2).plus(second, 0).plus(second, 1).moments();
        double mean = (4 * 1 + 4 * 5 + 3 * 7) / 11.0;
        assertThat(pooled.count()).isEqualTo(5);
        assertThat(pooled.mean()).isCloseTo(mean, within(1e-14));
        assertThat(pooled.variance()).isCloseTo(1.25 * ((4 * 1 + 4 * 25 + 3 * 49) / 11.0 - mean * mean), within(1e-13));
    }

    @Test
    void aGroupWeighsOneOverItsCovAndOneWithoutScatterTakesTheMeanWeight() {
        double[] values = {1, 2, 3, 9, 10, 11, 50, 4, 4};
        Groups groups = Groups.of(List.of("a", "a", "a", "b", "b", "b", "alone", "alike", "alike"));
        assertThat(groups.weights(values, values))
                .containsExactly(new double[] {2, 2, 2, 10, 10, 10, 6, 6, 6}, within(1e-12));
    }

    @Test
    void groupsOfOneWeighAlike() {
        double[] values = {1, 2};
        assertThat(Groups.of(List.of("a", "b")).weights(values, values)).containsExactly(1, 1);
    }
}
