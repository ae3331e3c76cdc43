package org.betawall.masonry;

import org.betawall.input.Require;
import org.betawall.random.Family;
import org.betawall.random.StandardNormal;
import org.betawall.statistics.Moments;

/**
 * Dillon's two calibrations (2015, 9.3 and 10.3). Each takes φ as right for fully grouted walls and gives partially
 * grouted ones the same margin. They use the model error alone: with no load model, they rank the two groutings and say
 * nothing of a wall in service.
 *
 * <p>Means and COVs are those of test/predicted itself, without γg. Dillon's lognormal figures follow from those of his
 * lognormal fits. Every method that takes a family throws a {@link org.betawall.input.ValueException} for one that is
 * neither normal nor lognormal.
 *
 * @param fullMean the mean of test/predicted for fully grouted walls
 * @param fullCov its coefficient of variation
 * @param partialMean the mean of test/predicted for partially grouted walls
 * @param partialCov its coefficient of variation
 * @param phi the strength-reduction factor accepted for fully grouted walls
 * @param gammaG the grouting factor on partially grouted walls
 */
public record DillonCalibration(
        double fullMean, double fullCov, double partialMean, double partialCov, double phi, double gammaG) {
    /**
     * A calibration from these values.
     *
     * @throws org.betawall.input.ValueException if one is not a number above 0
     */
    public DillonCalibration {
        Require.positive("the fully grouted mean", fullMean);
        Require.positive("the fully grouted cov", fullCov);
        Require.positive("the partially grouted mean", partialMean);
        Require.positive("the partially grouted cov", partialCov);
        Require.positive("phi", phi);
        Require.positive("gamma_g", gammaG);
    }

    /** The separation factor times the reliability index that φ implies for fully grouted walls. */
    public double alphaBeta() {
        return StrictMath.log(fullMean / phi) / fullCov;
    }

    /** φ·γg for partially grouted walls, by the LRFD split. */
    public double netFactorByLrfd() {
        return partialMean * StrictMath.exp(-alphaBeta() * partialCov);
    }

    /** The φ for partially grouted walls that gives {@link #netFactorByLrfd} together with γg. */
    public double phiByLrfd() {
        return netFactorByLrfd() / gammaG;
    }

    /** K: the standard deviations by which φ lies below the fully grouted mean. The family is normal or lognormal. */
    public double toleranceFactor(Family family) {
        return margin(family, fullMean, fullCov, phi);
    }

    /** φ·γg for partially grouted walls, which lies K of their standard deviations below their mean. */
    public double netFactorByTolerance(Family family) {
        Moments partial = moments(family, partialMean, partialCov);
        double limit = partial.mean() - toleranceFactor(family) * partial.sd();
        return family == Family.LOGNORMAL ? StrictMath.exp(limit) : limit;
    }

    /** The φ for partially grouted walls that gives {@link #netFactorByTolerance} together with γg. */
    public double phiByTolerance(Family family) {
        return netFactorByTolerance(family) / gammaG;
    }

    /** The chance that a fully grouted wall is weaker than its design strength. */
    public double fullFailure(Family family) {
        return StandardNormal.cdf(-toleranceFactor(family));
    }

    /** The chance that a partially grouted wall is weaker than its design strength under {@code partialPhi} and γg. */
    public double partialFailure(Family family, double partialPhi) {
        return StandardNormal.cdf(-margin(family, partialMean, partialCov, partialPhi * gammaG));
    }

    /** How many times as often a partially grouted wall falls short as a fully grouted one. */
    public double failureRatio(Family family, double partialPhi) {
        return partialFailure(family, partialPhi) / fullFailure(family);
    }

    /**
     * The ratio of the two chances of falling short as Dillon gives it: with normal errors, and one φ for both
     * groutings.
     */
    public double failureRatio() {
        return failureRatio(Family.NORMAL, phi);
    }

    private static double margin(Family family, double mean, double cov, double factor) {
        Moments error = moments(family, mean, cov);
        return (error.mean() - (family == Family.LOGNORMAL ? StrictMath.log(factor) : factor)) / error.sd();
    }

    /** The moments on the scale in which the family is normal: those of the logarithm, for a lognormal. */
    private static Moments moments(Family family, double mean, double cov) {
        Moments moments = new Moments(0, mean, mean * cov * mean * cov);
        return ErrorFit.requireFitted(family) == Family.LOGNORMAL ? moments.logarithms() : moments;
    }
}
