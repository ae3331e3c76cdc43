package org.betawall.io;

import static org.betawall.io.TestColumns.number;
import static org.betawall.io.TestColumns.quantity;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.betawall.input.Words;
import org.betawall.masonry.Prediction;
import org.betawall.masonry.Unit;
import org.betawall.masonry.assessment.Assessment;
import org.betawall.masonry.assessment.ModelAssessment;
import org.betawall.masonry.assessment.ParameterTrend;
import org.betawall.masonry.assessment.errors.ErrorAssessment;
import org.betawall.masonry.assessment.errors.ErrorAssessment.Row;
import org.betawall.masonry.assessment.errors.ModeVerdict;
import org.betawall.masonry.assessment.errors.TrendCheck;
import org.betawall.statistics.mixed.ForwardSelection.Gain;

/**
 * Writes an assessment in full: {@code summary.csv}, {@code ratios.csv}, {@code trends.csv} and {@code trend_terms.csv}.
 */
public final class AssessmentFiles {
    private AssessmentFiles() {}

    /**
     * Adds the files to a folder, which the caller commits. Quantities are in the given units.
     *
     * @throws IOException if a file cannot be written
     */
    public static void write(Assessment assessment, Units units, OutputFolder folder) throws IOException {
        write(ErrorAssessment.of(assessment), units, folder);
    }

    /**
     * Adds the files of an assessment whose model errors are fitted by any method.
     *
     * @hidden
     */
    public static void write(ErrorAssessment errors, Units units, OutputFolder folder) throws IOException {
        List<WallLine> walls = new ArrayList<>();
        List<TrendLine> trends = new ArrayList<>();
        boolean usesBounds = !errors.method().lowerBounds().isEmpty();
        for (Row row : errors.rows()) {
            ModelAssessment assessed = row.assessed();
            for (int i = 0; i < assessed.walls().size(); i++) {
                boolean bound = usesBounds && row.ratios().get(i).lowerBound();
                walls.add(new WallLine(
                        assessed.model(),
                        assessed.walls().get(i),
                        bound,
                        row.modes().verdicts().get(i)));
            }
            assessed.trends().forEach(trend -> trends.add(new TrendLine(assessed, trend, row.check(trend), units)));
        }
        CsvWriter.write(folder.text("summary.csv"), summary(errors, units), errors.rows());
        CsvWriter.write(folder.text("ratios.csv"), ratios(units), walls);
        CsvWriter.write(folder.text("trends.csv"), trends(), trends);
        ErrorColumns.writeTerms(errors.errors(), folder);
    }

    private static List<Column<Row>> summary(ErrorAssessment errors, Units units) {
        List<Column<Row>> columns =
                new ArrayList<>(TestColumns.through(Row::assessed, summary(errors.assessment(), units)));
        columns.addAll(ErrorColumns.of(errors.method(), Row::error));
        columns.add(Column.text("held_out_by", row -> Words.of(errors.holdOut())));
        columns.add(
                Column.fixed("held_out_log_likelihood", 2, row -> row.error().heldOutLogLikelihood()));
        columns.add(Column.count("mode_tests", row -> row.modes().judged()));
        columns.add(number("mode_right", row -> row.modes().right()));
        columns.add(number("mode_right_nominal", row -> row.modes().rightByNominal()));
        columns.add(number("mode_right_shear_alone", row -> row.modes().rightByShearAlone()));
        columns.add(Column.text("second_hand", row -> String.join("; ", row.secondHand())));
        return columns;
    }

    private static List<Column<ModelAssessment>> summary(Assessment assessment, Units units) {
        List<Column<ModelAssessment>> columns = new ArrayList<>(List.of(
                Column.text("model", ModelAssessment::model),
                Column.text("grouting", row -> Words.of(row.grouting())),
                Column.count("n", ModelAssessment::count)));
        columns.addAll(moments("", ModelAssessment::normal));
        columns.addAll(List.of(
                number("min", ModelAssessment::least),
                number("max", ModelAssessment::greatest),
                number("p5", ModelAssessment::fifthPercentile)));
        columns.addAll(fit("normal_", ModelAssessment::normal));
        columns.addAll(moments("lognormal_", ModelAssessment::lognormal));
        columns.addAll(fit("lognormal_", ModelAssessment::lognormal));
        columns.addAll(List.of(
                number("tolerance_proportion", row -> assessment.limit().proportion()),
                number("tolerance_confidence", row -> assessment.limit().confidence()),
                quantity("rmse", Unit.MPA, units, row -> row.errors().rmseMpa()),
                quantity("mean_error", Unit.MPA, units, row -> row.errors().meanMpa()),
                Column.count("over_predicted", ModelAssessment::overPredicted),
                Column.count("outside_range", ModelAssessment::outsideRange),
                Column.count("no_strength", row -> row.ratios().leftOut().size()),
                Column.text(
                        "no_strength_walls",
                        row -> String.join("; ", row.ratios().leftOut())),
                Column.text("unconfirmed", row -> String.join("; ", row.unconfirmed()))));
        return columns;
    }

    private static List<Column<ModelAssessment>> moments(
            String prefix, Function<ModelAssessment, ModelAssessment.Fit> fit) {
        return List.of(
                number(prefix + "mean", row -> fit.apply(row).plain().mean()),
                number(prefix + "cov", row -> fit.apply(row).plain().cov()),
                number(
                        prefix + "weighted_mean",
                        row -> fit.apply(row).weighted().mean()),
                number(prefix + "weighted_cov", row -> fit.apply(row).weighted().cov()));
    }

    private static List<Column<ModelAssessment>> fit(
            String prefix, Function<ModelAssessment, ModelAssessment.Fit> fit) {
        return List.of(
                number(prefix + "p5", row -> fit.apply(row).fifthPercentile()),
                number(prefix + "tolerance_limit", row -> fit.apply(row).toleranceLimit()),
                number(
                        prefix + "anderson_darling",
                        row -> fit.apply(row).goodness().statistic()),
                Column.significant(
                        prefix + "p_value", 3, row -> fit.apply(row).goodness().p()));
    }

    private static List<Column<WallLine>> ratios(Units units) {
        List<Column<WallLine>> columns = new ArrayList<>();
        columns.add(Column.text("model", WallLine::model));
        columns.addAll(TestColumns.of(line -> line.prediction().test(), units));
        columns.add(
                quantity("predicted", Unit.KN, units, line -> line.prediction().predictedKn()));
        columns.add(number("ratio", line -> line.prediction().ratio()));
        columns.add(number("weight", line -> line.wall.weight()));
        columns.add(Column.text("warnings", line -> String.join("; ", line.wall.warnings())));
        columns.add(TestColumns.yesOrNo("lower_bound", WallLine::lowerBound));
        columns.add(Column.text(
                "predicted_mode",
                line -> line.mode.map(verdict -> Words.of(verdict.byDesign())).orElse("")));
        columns.add(Column.text(
                "mode_right",
                line -> line.mode
                        .filter(ModeVerdict::isJudged)
                        .map(verdict -> verdict.isRight() ? "yes" : "no")
                        .orElse("")));
        return columns;
    }

    private static List<Column<TrendLine>> trends() {
        return List.of(
                Column.text("model", line -> line.row.model()),
                Column.text("grouting", line -> Words.of(line.row.grouting())),
                Column.text(
                        "parameter",
                        line -> line.unit().key(line.trend.parameter().name())),
                Column.count("n", line -> line.trend.count()),
                number("min", line -> line.shown(line.trend.least())),
                number("max", line -> line.shown(line.trend.greatest())),
                number("intercept", line -> line.trend.line().intercept()),
                number("slope", line -> line.trend.slopePer(line.unit())),
                number("rise", line -> line.trend.rise()),
                number("correlation", line -> line.trend.line().correlation()),
                Column.significant("p_value", 3, line -> line.trend.line().p()),
                Column.significant(
                        "series_p_value", 3, line -> line.trend.line().groupP()),
                Column.fixed("held_out_gain", 2, line -> line.gain().value()),
                Column.fixed("gain_standard_error", 2, line -> line.gain().standardError()),
                TestColumns.yesOrNo(
                        "survives",
                        line -> line.check.filter(TrendCheck::survives).isPresent()));
    }

    private record WallLine(
            String model, ModelAssessment.AssessedWall wall, boolean lowerBound, Optional<ModeVerdict> mode) {
        Prediction prediction() {
            return wall.prediction();
        }
    }

    private record TrendLine(ModelAssessment row, ParameterTrend trend, Optional<TrendCheck> check, Units units) {
        Gain gain() {
            return check.map(TrendCheck::gain).orElse(Gain.UNKNOWN);
        }

        Unit unit() {
            return units.of(trend.parameter().unit());
        }

        double shown(double value) {
            return units.convert(value, trend.parameter().unit());
        }
    }
}
