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
 * @param mean of the error itself, never of its logarithm; so is {@code cov}
 * @param count the tests behind it
 * @param leftOut the ids of the walls to which the model gives no strength
 */
public record ErrorFit(Family family, double mean, double cov, int count, List<String> leftOut) {
    /** Fewer tests than this say next to nothing of a COV. */
    public static final int FEWEST_TESTS = 5;

    public ErrorFit {
        leftOut = List.copyOf(leftOut);
    }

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
     * How to fit.
     *
     * @param family normal, or lognormal, which is fitted on the logarithms
     * @param weighted whether a test weighs 1/COV of its series, as in Dillon (2015)
     * @param testCov the tests' own scatter, whose square is taken from that of the COV; 0 for none
     */
    public record Options(Family family, boolean weighted, double testCov) {
        public static final Options DEFAULT = new Options(Family.LOGNORMAL, false, 0);

        public Options {
            requireFitted(family);
            Require.notNegative("test_cov", testCov);
        }
    }
}
