package org.betawall.statistics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * A weighted least-squares problem, reduced to the triangle R of the QR factors of √W·[X y]. Any subset of the terms has
 * the same solution on R as on the data, so comparing subsets costs nothing per observation.
 */
final class LeastSquares {
    /** A term with less than this share of its length outside the span of the earlier ones adds nothing to them. */
    private static final double INDEPENDENT = 1e-8;

    /** A sum of squared residuals below this share of Σw·y² is rounding. */
    private static final double EXACT = 1e-20;

    private final RealMatrix triangle;
    private final int terms;

    private LeastSquares(RealMatrix rows) {
        this.terms = rows.getColumnDimension() - 1;
        RealMatrix r = new QRDecomposition(rows).getR();
        this.triangle = new Array2DRowRealMatrix(terms + 1, terms + 1);
        for (int i = 0; i <= terms && i < r.getRowDimension(); i++) {
            triangle.setRow(i, r.getRow(i));
        }
    }

    static LeastSquares of(List<double[]> columns, double[] y, double[] weights) {
        double[][] rows = new double[y.length][columns.size() + 1];
        for (int i = 0; i < y.length; i++) {
            double root = Math.sqrt(weights[i]);
            for (int j = 0; j < columns.size(); j++) {
                rows[i][j] = root * columns.get(j)[i];
            }
            rows[i][columns.size()] = root * y[i];
        }
        return new LeastSquares(new Array2DRowRealMatrix(rows, false));
    }

    int terms() {
        return terms;
    }

    /** Returns the problem with these terms alone, which are then numbered from 0. */
    LeastSquares only(List<Integer> kept) {
        double[][] rows = new double[terms + 1][kept.size() + 1];
        for (int i = 0; i <= terms; i++) {
            for (int j = 0; j <= kept.size(); j++) {
                rows[i][j] = triangle.getEntry(i, j < kept.size() ? kept.get(j) : terms);
            }
        }
        return new LeastSquares(new Array2DRowRealMatrix(rows, false));
    }

    /** Returns the terms that are neither all 0 nor a combination of earlier ones. */
    List<Integer> independent() {
        List<Integer> kept = new ArrayList<>();
        for (int term = 0; term < terms; term++) {
            kept.add(term);
            int last = kept.size() - 1;
            double beyond = Math.abs(only(kept).triangle.getEntry(last, last));
            if (beyond <= INDEPENDENT * triangle.getColumnVector(term).getNorm()) {
                kept.remove(last);
            }
        }
        return kept;
    }

    /**
     * Returns Σw·e² at the solution. An exact fit gives a fixed small value, so that rounding never decides between two
     * exact fits.
     */
    double squaredResiduals() {
        double residual = triangle.getEntry(terms, terms);
        double whole = triangle.getColumnVector(terms).getNorm();
        return Math.max(residual * residual, EXACT * whole * whole);
    }

    double[] coefficients() {
        return solve(triangle.getColumn(terms));
    }

    /**
     * Returns the coefficients' standard errors: the roots of the diagonal of s²·(XᵀWX)⁻¹, where s² = Σw·e²/(n − k).
     */
    double[] standardErrors(int observations) {
        double[] errors = new double[terms];
        for (double[] unit : MatrixUtils.createRealIdentityMatrix(terms + 1).getData()) {
            double[] column = solve(unit);
            Arrays.setAll(errors, j -> errors[j] + column[j] * column[j]);
        }
        double scale = Math.abs(triangle.getEntry(terms, terms)) / Math.sqrt(observations - terms);
        Arrays.setAll(errors, j -> scale * Math.sqrt(errors[j]));
        return errors;
    }

    /**
     * Solves by back substitution. The library's solver refuses a small diagonal, which here only reflects a term's
     * units.
     */
    private double[] solve(double[] right) {
        double[] solution = Arrays.copyOf(right, terms);
        for (int i = terms - 1; i >= 0; i--) {
            for (int j = i + 1; j < terms; j++) {
                solution[i] -= triangle.getEntry(i, j) * solution[j];
            }
            solution[i] /= triangle.getEntry(i, i);
        }
        return solution;
    }
}
