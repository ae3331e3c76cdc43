package org.betawall.statistics.mixed;

/**
 * The factors L·D·Lᵀ of a small symmetric matrix. The library's decomposition refuses a matrix that is not positive
 * definite, whereas Newton's method must go on when the last pivot is negative.
 */
final class Cholesky {
    /** A pivot below this share of its diagonal entry is rounding: its row follows from the earlier rows. */
    private static final double SINGULAR = 1e-10;

    private final int size;
    private final double[] factors;
    private final int rank;

    /** Factors the matrix whose lower triangle is given, with entry (i, j) at {@code i * size + j}. */
    Cholesky(double[] lower, int size) {
        this.size = size;
        this.factors = lower.clone();
        int sound = 0;
        for (int i = 0; i < size && sound == i; i++) {
            eliminate(i);
            if (pivot(i) > SINGULAR * Math.abs(lower[i * size + i])) {
                sound++;
            }
        }
        this.rank = sound;
    }

    private void eliminate(int i) {
        for (int j = 0; j <= i; j++) {
            double entry = factors[i * size + j];
            for (int k = 0; k < j; k++) {
                entry -= factors[i * size + k] * factors[j * size + k] * pivot(k);
            }
            factors[i * size + j] = j == i ? entry : entry / pivot(j);
        }
    }

    /** How many of the leading rows form a positive definite matrix. One more row than that has been factored. */
    int rank() {
        return rank;
    }

    double pivot(int row) {
        return factors[row * size + row];
    }

    /** Solves A·x = right. */
    double[] solve(double[] right) {
        return solve(right, Double.POSITIVE_INFINITY);
    }

    /**
     * Solves A·x = right, with the last unknown held within ± {@code limit} and the others solved for that value.
     * Where the last pivot is not positive, the last unknown is the limit itself, with the sign that makes x·right
     * positive.
     */
    double[] solve(double[] right, double limit) {
        double[] x = right.clone();
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < i; j++) {
                x[i] -= factors[i * size + j] * x[j];
            }
        }
        int last = size - 1;
        if (rank == size && Math.abs(x[last]) < limit * pivot(last)) {
            x[last] /= pivot(last);
        } else {
            x[last] = Math.copySign(limit, x[last]);
        }
        for (int i = last - 1; i >= 0; i--) {
            x[i] /= pivot(i);
            for (int j = i + 1; j < size; j++) {
                x[i] -= factors[j * size + i] * x[j];
            }
        }
        return x;
    }
}
