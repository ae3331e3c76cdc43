package org.betawall.masonry;

import java.util.List;
import org.betawall.formula.ColumnFunction;

/** The part of a model that no formula can state. The model's text prepares its arguments and reads its result. */
sealed interface Solver extends ColumnFunction permits Solver.SampleBySample, StrutAndTie {
    /** The name by which the text reads the result, in newtons. */
    String RESULT = "solved";

    /** The name by which the text reads a second result, that of the {@link #designArguments}. */
    String DESIGN_RESULT = "solved_d";

    /** The names in the model's text whose values the solver takes, in order. */
    List<String> arguments();

    /** The factored twins of the arguments, where the design strength is solved for too; otherwise none. */
    default List<String> designArguments() {
        return List.of();
    }

    /** The steps of the solution at one point that the text does not show. */
    default List<Term> working(double[] point) {
        return List.of();
    }

    /** The tangent by nine terms of Lambert's continued fraction: good to 1e-13 up to 70 degrees, and far quicker than StrictMath. */
    static double tan(double x) {
        double s = x * x;
        return x
                * (34_459_425 + s * (-4_729_725 + s * (135_135 + s * (-990 + s))))
                / (34_459_425 + s * (-16_216_200 + s * (945_945 + s * (-13_860 + s * 45))));
    }

    /** A solver whose steps differ from sample to sample. */
    sealed interface SampleBySample extends Solver permits CsaGeneralMethod, Nssse {
        /** The result for sample {@code i}, none of whose arguments is NaN. */
        double solve(double[][] arguments, int i);

        @Override
        default void apply(double[] out, double[][] arguments, int count) {
            for (int i = 0; i < count; i++) {
                double sum = 0;
                for (double[] argument : arguments) {
                    sum += argument[i];
                }
                out[i] = Double.isNaN(sum) ? Double.NaN : solve(arguments, i);
            }
        }
    }
}
