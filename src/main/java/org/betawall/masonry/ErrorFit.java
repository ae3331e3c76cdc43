package org.betawall.masonry;

import java.util.List;
import org.betawall.input.Require;
import org.betawall.input.ValueException;
import org.betawall.input.Words;
import org.betawall.random.Family;
import org.betawall.random.Variable;

/**
 * A model's error, test/predicted without γg, as fitted to wall tests.
 *
 * @param family normal or lognormal
 * @param mean the mean of the error itself, never of its logarithm
 * @param cov the coefficient of variation of the error itself
 * @param count the number of tests behind the fit
 * @param leftOut the ids of the walls to which the model gives no strength
 */
public record ErrorFit(Family family, double mean, double cov, int count, List<String> leftOut) {
    /** Fewer tests than this say next to nothing of a COV. */
    public static final int FEWEST_TESTS = 5;

    /** A fit with these values, which keeps its own copy of the ids. */
    public ErrorFit {
        leftOut = List.copyOf(leftOut);
    }

    /** The error as a random variable of the fitted family, mean and COV. */
    public Variable variable() {
        return Variable.of(family, mean, cov);
    }

    static Family requireFitted(Family family) {
        if (family != Family.NORMAL && family != Family.LOGNORMAL) {
            throw new ValueException(
                    "distribution",
                    "distribution is \"" + Words.of(family) + "\"; expected normal or lognormal for a fit to tests");
        }
        return family;
    }

    /**
     * The choices in a fit by moments. A {@link FitMethod} that fits by likelihood honours only {@code testCov}.
     *
     * @param family normal, or lognormal, which is fitted on the logarithms
     * @param weighted whether a test weighs 1/COV of its series, as in Dillon (2015)
     * @param testCov the tests' own scatter, whose square is taken from that of the COV; 0 for none
     */
    public record Options(Family family, boolean weighted, double testCov) {
        /** An unweighted lognormal, with nothing taken out for the tests' own scatter. */
        public static final Options DEFAULT = new Options(Family.LOGNORMAL, false, 0);

        /**
         * Options with these values.
         *
         * @throws org.betawall.input.ValueException for another family, or a negative {@code testCov}
         */
        public Options {
            requireFitted(family);
            Require.notNegative("test_cov", testCov);
        }
    }
}
