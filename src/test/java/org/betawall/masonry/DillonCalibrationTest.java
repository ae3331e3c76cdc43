package org.betawall.masonry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.betawall.random.Family.GUMBEL;
import static org.betawall.random.Family.LOGNORMAL;
import static org.betawall.random.Family.NORMAL;

import org.betawall.statistics.Moments;
import org.junit.jupiter.api.Test;

/**
 * From the moments in Tables 10.1 and 10.2 of Dillon (2015).
 * The expected values are worked out in src/test/reference/textbook_statistics.py.
 */
class DillonCalibrationTest {
    private final DillonCalibration normal =
            calibration(new Moments(172, 0.9686, 0.05160), new Moments(181, 0.7322, 0.04976));
    private final DillonCalibration lognormal =
            calibration(new Moments(172, -0.06395, 0.07175).lognormal(), new Moments(181, -0.3639, 0.1129).lognormal());

    @Test
    void theLrfdSplitGivesHisAlphaBetaAndPhi() {
        assertThat(normal.alphaBeta()).isCloseTo(0.8155, within(5e-5));
        assertThat(normal.phiByLrfd()).isCloseTo(0.7615, within(5e-5));
    }

    @Test
    void theNormalToleranceLimitGivesHisNetFactor() {
        assertThat(normal.toleranceFactor(NORMAL)).isCloseTo(0.7422, within(5e-5));
        assertThat(normal.netFactorByTolerance(NORMAL)).isCloseTo(0.5666, within(5e-5));
        assertThat(normal.phiByTolerance(NORMAL)).isCloseTo(0.7555, within(5e-5));
    }

    @Test
    void theLognormalLimitIsWorkedInLogarithms() {
        assertThat(lognormal.toleranceFactor(LOGNORMAL)).isCloseTo(0.5943, within(5e-5));
        assertThat(lognormal.netFactorByTolerance(LOGNORMAL)).isCloseTo(0.5692, within(5e-5));
        assertThat(lognormal.failureRatio(LOGNORMAL, 0.75)).isCloseTo(0.958, within(5e-4));
    }

    @Test
    void partiallyGroutedWallsFallShort21PercentMoreOftenUntilPhiIsLowered() {
        assertThat(normal.fullFailure(NORMAL)).isCloseTo(0.2290, within(5e-5));
        assertThat(normal.failureRatio()).isCloseTo(1.208, within(5e-4));
        assertThat(normal.failureRatio(NORMAL, 0.75)).isCloseTo(0.976, within(5e-4));
    }

    @Test
    void onlyNormalAndLognormalErrorsApply() {
        assertThatThrownBy(() -> normal.netFactorByTolerance(GUMBEL)).hasMessageContaining("normal or lognormal");
    }

    private static DillonCalibration calibration(Moments full, Moments partial) {
        return new DillonCalibration(full.mean(), full.cov(), partial.mean(), partial.cov(), 0.80, 0.75);
    }
}
