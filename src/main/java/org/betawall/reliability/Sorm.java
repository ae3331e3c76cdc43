package org.betawall.reliability;

import static org.betawall.reliability.Vectors.dot;
import static org.betawall.reliability.Vectors.norm;
import static org.betawall.reliability.Vectors.plus;
import static org.betawall.reliability.Vectors.times;

import java.util.OptionalDouble;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import org.apache.commons.math3.linear.RealMatrix;
import org.betawall.random.StandardNormal;
import org.betawall.reliability.StandardSpace.Surface;

/**
 * The second-order probability of Hohenbichler and Rackwitz (1988): Φ(−β) / √Π(1 + ψ κ), over the principal curvatures κ,
 * with ψ = φ(β) / Φ(−β). The product is a determinant, so the curvatures themselves are never needed.
 */
final class Sorm {
    /**
     * The step for differences of the gradient. It is long enough to ride over the noise of a gradient that is itself a
     * difference.
     */
    private static final double STEP = 1e-2;

    private Sorm() {}

    /** Returns the event's probability, or empty if a factor 1 + ψ κ is not positive or the result is not below 1. */
    static OptionalDouble probability(Surface surface, double[] point) {
        double beta = norm(point);
        double firstOrder = StandardNormal.cdf(-beta);
        double psi = StandardNormal.density(beta) / firstOrder;
        RealMatrix factors =
                curvature(surface, point).scalarMultiply(psi).add(MatrixUtils.createRealIdentityMatrix(point.length));
        try {
            RealMatrix root = new CholeskyDecomposition(factors).getLT();
            double probability = firstOrder;
            for (int j = 0; j < point.length; j++) {
                probability /= root.getEntry(j, j);
            }
            return probability < 1 ? OptionalDouble.of(probability) : OptionalDouble.empty();
        } catch (NonPositiveDefiniteMatrixException tooConcave) {
            return OptionalDouble.empty();
        }
    }

    /** Returns the surface's curvature: the Hessian within the tangent plane, over the length of the gradient. */
    private static RealMatrix curvature(Surface surface, double[] point) {
        double[] gradient = gradient(surface, point);
        double[] normal = times(1 / norm(gradient), gradient);
        double[][] rows = new double[point.length][];
        for (int j = 0; j < point.length; j++) {
            double[] tangent = times(-normal[j], normal);
            tangent[j] += 1;
            double[] change = plus(
                    gradient(surface, plus(point, STEP, tangent)), -1, gradient(surface, plus(point, -STEP, tangent)));
            rows[j] = times(1 / (2 * STEP * norm(gradient)), plus(change, -dot(change, normal), normal));
        }
        RealMatrix matrix = MatrixUtils.createRealMatrix(rows);
        return matrix.add(matrix.transpose()).scalarMultiply(0.5);
    }

    private static double[] gradient(Surface surface, double[] point) {
        double[] gradient = new double[point.length];
        return Double.isFinite(surface.gradient(point, gradient)) ? gradient : times(Double.NaN, gradient);
    }
}
