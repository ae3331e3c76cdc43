package org.betawall.io.results;

import java.util.List;
import org.betawall.io.Column;
import org.betawall.study.Sensitivity.Share;

/** The table of a sensitivity analysis that both the terminal and the report show. The report draws the others. */
public final class SensitivityTables {
    /** A list of inputs or variables is cut off after this many, in a table or a figure. */
    public static final int MOST_LINES = 12;

    private SensitivityTables() {}

    /** Each variable's share of the scatter, by FORM and by Sobol's indices. */
    public static List<Column<Share>> shares(Medium medium) {
        return List.of(
                Column.text(medium.heading("variable"), Share::variable),
                Column.fixed(medium.pick("importance", "Importance factor"), 3, Share::importance),
                Column.fixed(
                        medium.pick("value / mean at failure", "Value at failure / mean"), 3, Share::partialFactor),
                Column.fixed("Sobol, first order", 3, Share::firstOrder),
                Column.fixed("Sobol, total", 3, Share::total));
    }

    /** The first items of a ranked list, as many as are shown. */
    public static <T> List<T> leading(List<T> ranked) {
        return ranked.subList(0, Math.min(MOST_LINES, ranked.size()));
    }
}
