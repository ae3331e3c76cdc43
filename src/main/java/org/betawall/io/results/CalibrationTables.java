package org.betawall.io.results;

import java.util.ArrayList;
import java.util.List;
import org.betawall.input.Numbers;
import org.betawall.input.Words;
import org.betawall.io.Column;
import org.betawall.masonry.FitMethod;
import org.betawall.masonry.Grouting;
import org.betawall.study.BetaSpread;
import org.betawall.study.CalibratedFactor;
import org.betawall.study.Goal;
import org.betawall.study.calibration.AnalysisRow;
import org.betawall.study.calibration.Candidate;
import org.betawall.study.calibration.FilterEffect;

/** The tables of a calibration that a reader sees, on the terminal or in the report. */
public record CalibrationTables(Goal goal, Medium medium) {
    /** Up to this many factors are each told of in full, and beyond that only their range. */
    public static final int MOST_TOLD = 4;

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

        columns.add(medium.worded(
                medium.pick("beta (least, greatest)", "β"),
                row -> betas(row.exact().beta())));
        columns.add(medium.worded(medium.pick("rounded", "Rounded " + unknown()), this::rounded));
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

    /** The values that a code might print, each with its β and its effect on the design strength. */
    public List<Column<Candidate>> candidates() {
        return List.of(
                new Column<>(unknown(), true, row -> Page.factor(row.point().factor(goal.solve()))),
                medium.worded(
                        medium.pick("beta (least, greatest)", "β"),
                        row -> betas(row.point().beta())),
                medium.worded(
                        medium.heading("mean " + medium.beta() + ", from the tests"),
                        row -> Page.range(row.point().betaTests(), 2)),
                Column.fixed(
                        medium.heading("predictive " + medium.beta()),
                        2,
                        row -> row.point().predictiveBeta()),
                new Column<>(medium.heading("design strength"), true, row -> change(row.strengthChange())));
    }

    /** The factor by each analysis of the wall tests. */
    public List<Column<AnalysisRow>> analyses() {
        List<Column<AnalysisRow>> columns = new ArrayList<>(List.of(
                Column.text(medium.heading("analysis"), AnalysisRow::name),
                Column.fixed(unknown(), 3, row -> row.factor(goal.solve())),
                medium.worded(medium.heading("band from the tests"), row -> Page.range(row.band(), 2)),
                Column.fixed(medium.heading("its mean " + medium.beta()), 2, AnalysisRow::meanBeta)));
        if (medium == Medium.REPORT) {
            columns.add(Column.text(
                    "What it assumes",
                    row -> row.analysis().map(FitMethod.Analysis::description).orElse("")));
            columns.add(Column.text("Note", AnalysisRow::note));
        }
        return columns;
    }

    /** A sentence on what the study's filter on the tests did to one grouting. */
    public String filter(FilterEffect filter) {
        String tests = filter.grouting() == Grouting.FULL ? " fully grouted tests" : " partially grouted tests";
        String left = "A filter left " + filter.kept() + " of the " + filter.all() + tests + " for " + filter.model();
        if (!Double.isNaN(filter.unfilteredFactor())) {
            return left + ". Without the filter " + unknown() + " would be "
                    + Numbers.fixed(filter.unfilteredFactor(), 3) + ".";
        }
        if (Double.isNaN(filter.beta() + filter.unfilteredBeta())) {
            return left + ".";
        }
        String before = Numbers.fixed(filter.unfilteredBeta(), 2);
        String after = Numbers.fixed(filter.beta(), 2);
        String subject = goal.isMatch() && filter.grouting() == Grouting.FULL
                ? ", and the target"
                : ", and their mean " + medium.beta();
        if (before.equals(after)) {
            return left + subject + " stays at " + after + ".";
        }
        return left + subject + (filter.beta() < filter.unfilteredBeta() ? " fell" : " rose") + " from " + before
                + " to " + after + ".";
    }

    /** A share gained or lost, such as "+6.7%". */
    public static String change(double share) {
        String digits = Numbers.fixed(100 * Math.abs(share), 1);
        if (digits.isEmpty() || digits.equals("0.0")) {
            return digits.isEmpty() ? "" : "no change";
        }
        return (share > 0 ? "+" : "-") + digits + "%";
    }

    private String unknown() {
        return goal.solve() == Goal.Unknown.PHI ? medium.phi() : medium.gammaG();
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
    static String betas(BetaSpread beta) {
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
