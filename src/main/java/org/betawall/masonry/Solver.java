package org.betawall.masonry;

import java.util.List;
import org.betawall.formula.ColumnFunction;

/** The part of a model that no formula can state. The model's text prepares its arguments and reads its result. */
sealed interface Solver extends ColumnFunction permits Nssse, StrutAndTie {
    /** The name by which the text reads the result, in newtons. */
    String RESULT = "solved";

    /** The names in the model's text whose values the solver takes, in order. */
    List<String> arguments();

    /** The result for sample {@code i}, none of whose arguments is NaN. */
    double solve(double[][] arguments, int i);

    /** The steps of the solution at one point that the text does not show. */
    default List<Term> working(double[] point) {
        return List.of();
    }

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
