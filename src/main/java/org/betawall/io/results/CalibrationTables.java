package org.betawall.io.results;

import java.util.ArrayList;
import java.util.List;
import org.betawall.input.Numbers;
import org.betawall.input.Words;
import org.betawall.io.Column;
import org.betawall.study.BetaSpread;
import org.betawall.study.CalibratedFactor;
import org.betawall.study.Goal;

/** The tables of a calibration that a reader sees, on the terminal or in the report. */
public record CalibrationTables(Goal goal, Medium medium) {
    /** The exact and the rounded factor, each with the β that it gives. */
    public List<Column<CalibratedFactor>> factors() {
        List<Column<CalibratedFactor>> columns = subject();
        if (medium == Medium.REPORT) {
            columns.add(Column.fixed("Target β", 2, CalibratedFactor::targetBeta));
        }
        columns.add(Column.fixed(medium.gammaG(), 3, row -> row.exact().gammaG()));
        columns.add(Column.fixed(medium.phi(), 3, row -> row.exact().phi()));
        if (medium == Medium.TERMINAL) {
            columns.add(Column.fixed("product", 4, row -> row.exact().netFactor()));
        }
        String unknown = goal.solve() == Goal.Unknown.PHI ? medium.phi() : medium.gammaG();
        columns.add(medium.worded(
                medium.pick("beta (least, greatest)", "β"),
                row -> betas(row.exact().beta())));
        columns.add(medium.worded(medium.pick("rounded", "Rounded " + unknown), this::rounded));
        columns.add(medium.worded(
                medium.heading("its " + medium.beta()),
                row -> row.solved() ? betas(row.rounded().beta()) : ""));
        return columns;
    }

    /** The 95% intervals on a factor that was solved for, beside the factors by Dillon's two methods. */
    public List<Column<CalibratedFactor>> intervals() {
        Column<CalibratedFactor> sampling =
                medium.worded(medium.heading("from sampling"), row -> Page.range(row.factorSampling(), 3));
        Column<CalibratedFactor> tests = medium.worded(
                medium.pick("from the tests", "From the wall tests"), row -> Page.range(row.factorTests(), 3));
        List<Column<CalibratedFactor>> columns = subject();
        columns.addAll(medium.pick(List.of(sampling, tests), List.of(tests, sampling)));
        columns.add(medium.worded(
                medium.heading("mean " + medium.beta() + ", from the tests"),
                row -> Page.range(row.exact().betaTests(), 2)));
        columns.add(Column.fixed(
                medium.pick("by tolerance", "Dillon: tolerance limit"), 3, CalibratedFactor::dillonTolerance));
        columns.add(Column.fixed(medium.pick("by LRFD", "Dillon: LRFD"), 3, CalibratedFactor::dillonLrfd));
        return columns;
    }

    private List<Column<CalibratedFactor>> subject() {
        return new ArrayList<>(List.of(
                Column.text(medium.heading("model"), CalibratedFactor::model),
                Column.text(medium.heading("grouting"), row -> Words.of(row.grouting()))));
    }

    private String rounded(CalibratedFactor row) {
        if (row.isOutOfReach()) {
            return "out of reach";
        }
        return row.solved() ? Page.factor(row.rounded().factor(goal.solve())) : "given";
    }

    /** The mean β, followed in brackets by the least and the greatest if there are several cases. */
    private static String betas(BetaSpread beta) {
        if (beta.count() > 0 && Double.isNaN(Bounds.mean(beta).exactOrNaN())) {
            return "only a bound";
        }
        String mean = Numbers.fixed(beta.mean(), 2);
        if (beta.count() <= 1) {
            return mean;
        }
        return mean + " (" + Numbers.fixed(beta.min(), 2) + ", " + Numbers.fixed(beta.max(), 2) + ")";
    }
}
