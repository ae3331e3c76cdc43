package org.betawall.report;

import java.util.List;
import org.betawall.input.Numbers;
import org.betawall.io.Column;
import org.betawall.masonry.Grouting;
import org.betawall.masonry.Mode;
import org.betawall.masonry.assessment.Assessment;
import org.betawall.masonry.assessment.errors.ErrorAssessment;
import org.betawall.masonry.assessment.errors.ErrorAssessment.Row;

/** The part of an assessment's report that sets the predicted failure modes beside the reported ones. */
final class FailureModeSection {
    private static final List<Column<Row>> COLUMNS = List.of(
            Column.text("Model", row -> row.assessed().model()),
            Column.count("Tests", row -> row.modes().judged()),
            Column.fixed("Right, %", 1, row -> 100 * row.modes().right()),
            Column.fixed("By nominal strength, %", 1, row -> 100 * row.modes().rightByNominal()),
            Column.count("Predicts shear", row -> row.predicted(Mode.SHEAR)),
            Column.count("Predicts sliding", row -> row.predicted(Mode.SLIDING)),
            Column.count("Predicts flexure", row -> row.predicted(Mode.FLEXURE)));

    private FailureModeSection() {}

    /** Adds a table for each grouting whose tests report their modes, of the models that check more than one. */
    static void add(Report report, ErrorAssessment errors) {
        for (Grouting group : Assessment.GROUPS) {
            List<Row> rows = errors.choosingModes(group);
            if (!rows.isEmpty()) {
                report.heading("Failure modes of " + Phrases.walls(group));
                report.table(COLUMNS, rows);
                report.note(
                        "As in Dickie and Lissel, a model predicts the mode of least design strength, and is right if"
                                + " that is among the modes reported. To predict shear for every wall would be right for "
                                + Numbers.fixed(100 * rows.get(0).modes().rightByShearAlone(), 1)
                                + "% of these tests.");
            }
        }
    }
}
