package org.betawall.io;

import static org.betawall.io.TestColumns.number;
import static org.betawall.io.TestColumns.quantity;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.betawall.input.Words;
import org.betawall.masonry.Unit;
import org.betawall.masonry.assessment.EquationFit;
import org.betawall.masonry.assessment.FittedEquation;
import org.betawall.masonry.assessment.FittedEquation.Coefficient;
import org.betawall.masonry.assessment.FittedEquation.Errors;
import org.betawall.masonry.assessment.FittedEquation.FittedWall;
import org.betawall.masonry.assessment.FittedEquation.Scatter;
import org.betawall.masonry.assessment.errors.ErrorRow;
import org.betawall.masonry.modelerror.FittedError;
import org.betawall.masonry.modelerror.LowerBounds;

/**
 * Writes a fit in full: {@code equation.toml}, {@code coefficients.csv}, {@code errors.csv}, {@code walls.csv},
 * {@code model_error.csv} and {@code trend_terms.csv}.
 */
public final class FitFiles {
    private FitFiles() {}

    /**
     * Adds the files to a folder, which the caller commits. Quantities are in the given units.
     *
     * @param id the name of the equation
     * @throws IOException if a file cannot be written
     */
    public static void write(EquationFit fit, String id, Units units, OutputFolder folder) throws IOException {
        write(fit, id, ErrorRow.of(fit, id), units, folder);
    }

    /**
     * Adds the files of a fit whose equation's model errors are at hand.
     *
     * @hidden
     */
    public static void write(EquationFit fit, String id, List<ErrorRow> modelErrors, Units units, OutputFolder folder)
            throws IOException {
        List<Line> lines = new ArrayList<>();
        for (FittedEquation equation : fit.equations()) {
            equation.coefficients().forEach(coefficient -> lines.add(new Line(equation, coefficient)));
        }
        folder.text("equation.toml").write(block(fit, id));
        CsvWriter.write(folder.text("coefficients.csv"), coefficients(), lines);
        CsvWriter.write(folder.text("errors.csv"), errors(fit, units), fit.errors());
        CsvWriter.write(
                folder.text("walls.csv"), walls(fit, units), fit.chosen().walls());
        CsvWriter.write(folder.text("model_error.csv"), modelError(fit), modelErrors);
        ErrorColumns.writeTerms(modelErrors, folder);
    }

    /** The chosen equation as a study's {@code [[equations]]} block. */
    public static String block(EquationFit fit, String id) {
        return block(fit.text(), id);
    }

    /**
     * Any equation's text as such a block.
     *
     * @hidden
     */
    public static String block(String text, String id) {
        // Every escape of JSON's is also one of TOML's.
        String quoted = new String(JsonStringEncoder.getInstance().quoteAsString(id));
        return "[[equations]]\nid = \"" + quoted + "\"\nformula = '''\n" + text + "'''\n";
    }

    /** Whose errors they are: "full", "partial" or "both". */
    public static String grouting(Errors errors) {
        return errors.groups().size() > 1 ? "both" : Words.of(errors.groups().get(0));
    }

    private static List<Column<Line>> coefficients() {
        return List.of(
                Column.text("selection", line -> Words.of(line.equation.selection())),
                Column.text("term", line -> line.coefficient.term().name()),
                Column.text("formula", line -> line.coefficient.term().text()),
                number("coefficient", line -> line.coefficient.value()),
                number("standard_error", line -> line.coefficient.standardError()),
                number("series_standard_error", line -> line.coefficient.seriesError()));
    }

    private static List<Column<Errors>> errors(EquationFit fit, Units units) {
        List<Column<Errors>> columns = new ArrayList<>(List.of(
                Column.text("selection", row -> Words.of(row.selection())),
                Column.count(
                        "terms",
                        row -> fit.equation(row.selection()).coefficients().size()),
                number("aic", row -> fit.equation(row.selection()).aic()),
                number("bic", row -> fit.equation(row.selection()).bic()),
                Column.text("grouting", FitFiles::grouting),
                Column.count("n", Errors::count)));
        columns.addAll(scatter("", Errors::inSample, units));
        columns.addAll(scatter("held_out_", Errors::heldOut, units));
        columns.add(Column.text("held_out_by", row -> fit.heldOutUnit()));
        return columns;
    }

    private static List<Column<ErrorRow>> modelError(EquationFit fit) {
        List<Column<ErrorRow>> columns = new ArrayList<>(List.of(
                Column.text("model", ErrorRow::model),
                Column.text("grouting", row -> Words.of(row.grouting())),
                Column.count("n", row -> row.count(FittedError::tests))));
        columns.addAll(ErrorColumns.of(fit.method(), row -> row));
        return columns;
    }

    private static List<Column<Errors>> scatter(String prefix, Function<Errors, Scatter> of, Units units) {
        return List.of(
                number(prefix + "mean", row -> of.apply(row).ratios().mean()),
                number(prefix + "cov", row -> of.apply(row).ratios().cov()),
                quantity(
                        prefix + "rmse",
                        Unit.MPA,
                        units,
                        row -> of.apply(row).stress().rmseMpa()),
                number(prefix + "r2", row -> of.apply(row).stress().r2()),
                number(prefix + "uncentred_r2", row -> of.apply(row).stress().uncentredR2()));
    }

    private static List<Column<FittedWall>> walls(EquationFit fit, Units units) {
        List<Column<FittedWall>> columns =
                new ArrayList<>(TestColumns.of(wall -> wall.fitted().test(), units));
        columns.add(quantity("predicted", Unit.KN, units, wall -> wall.fitted().predictedKn()));
        columns.add(number("ratio", wall -> wall.fitted().ratio()));
        columns.add(quantity("held_out", Unit.KN, units, wall -> wall.heldOut().predictedKn()));
        columns.add(number("held_out_ratio", wall -> wall.heldOut().ratio()));
        columns.add(number("weight", FittedWall::weight));
        columns.add(TestColumns.yesOrNo(
                "lower_bound",
                wall -> LowerBounds.isBound(wall.fitted().test(), fit.method().lowerBounds())));
        return columns;
    }

    private record Line(FittedEquation equation, Coefficient coefficient) {}
}
