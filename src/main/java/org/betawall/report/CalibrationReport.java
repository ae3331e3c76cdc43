package org.betawall.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.betawall.input.Numbers;
import org.betawall.io.Units;
import org.betawall.io.results.Bounds;
import org.betawall.io.results.CalibrationTables;
import org.betawall.io.results.Medium;
import org.betawall.io.results.Page;
import org.betawall.masonry.Grouting;
import org.betawall.masonry.ShearModel;
import org.betawall.study.BetaSpread;
import org.betawall.study.CalibratedFactor;
import org.betawall.study.Calibration;
import org.betawall.study.Goal;
import org.betawall.study.Interval;
import org.betawall.study.WallScatter;
import org.betawall.study.WallStudy;

/** The report of {@code calibrate}. */
public final class CalibrationReport {
    /** The finding gives each factor a paragraph up to this many factors, and beyond that only their range. */
    private static final int MOST_TOLD = 4;

    private final Calibration calibration;
    private final Goal goal;
    private final String symbol;
    private final List<CalibratedFactor> solved;

    private CalibrationReport(Calibration calibration) {
        this.calibration = calibration;
        this.goal = calibration.goal();
        this.symbol = Phrases.symbol(goal.solve());
        this.solved =
                calibration.factors().stream().filter(CalibratedFactor::solved).toList();
    }

    public static Report of(Calibration calibration, Units units) {
        return new CalibrationReport(calibration).report(units);
    }

    private Report report(Units units) {
        WallStudy study = calibration.study();
        List<String> warnings = calibration.factors().stream()
                .flatMap(factor -> factor.warnings().stream()
                        .map(warning ->
                                factor.model() + ", " + Phrases.walls(factor.grouting()) + ": " + warning + "."))
                .toList();
        Grounds grounds = new Grounds(study, calibration.account(), units);
        Report report = new Report("Calibration", study.title(), grounds.qualify(finding(), warnings));
        tables(report);
        if (study.models().size() > 1) {
            report.heading("The models compared");
            report.figure(CalibrationFigures.byModel(calibration));
        }
        if (study.models().size() > RunReport.MOST_MODELS) {
            report.note("Only the first " + RunReport.MOST_MODELS + " models have figures of their own.");
        }
        for (ShearModel model :
                study.models().stream().limit(RunReport.MOST_MODELS).toList()) {
            List<CalibratedFactor> own = calibration.factors().stream()
                    .filter(factor -> factor.model().equals(model.id()))
                    .toList();
            report.heading("Designed by " + model.id());
            new CalibrationFigures(goal, model.id(), own).all().forEach(report::figure);
            SpreadFigures.byWall(
                            model.id(),
                            "the rounded factors",
                            WallScatter.of(study, own),
                            own.get(0).targetBeta(),
                            units)
                    .forEach(report::figure);
        }
        grounds.addTo(report, warnings);
        return report;
    }

    private List<String> finding() {
        List<String> finding = new ArrayList<>();
        if (solved.size() <= MOST_TOLD) {
            solved.forEach(factor -> finding.add(tell(factor)));
        } else {
            solved.stream().map(CalibratedFactor::grouting).distinct().forEach(grouting -> finding.add(rank(grouting)));
        }
        if (goal.underPenalty() != 1) {
            finding.add("A β below the target counts " + Numbers.plain(goal.underPenalty())
                    + " times as much as one above it.");
        }
        goal.betaFloor().ifPresent(floor -> finding.add("No wall may have a β below " + Phrases.beta(floor) + "."));
        return finding;
    }

    private String tell(CalibratedFactor factor) {
        String whose = Phrases.walls(factor.grouting()) + " designed by " + factor.model();
        if (factor.isOutOfReach()) {
            return "No " + symbol + " brings " + whose + " to " + Phrases.aim(goal) + "; the warnings say why.";
        }
        CalibratedFactor.Point exact = factor.exact();
        String other = goal.solve() == Goal.Unknown.GAMMA_G
                ? ", with φ = " + Page.factor(exact.phi())
                : factor.grouting() == Grouting.PARTIAL ? ", with γg = " + Page.factor(exact.gammaG()) : "";
        return Phrases.capital(whose) + " need " + symbol + " = " + Numbers.fixed(exact.factor(goal.solve()), 3) + other
                + (other.isEmpty() ? "" : ",") + " to come nearest to " + Phrases.aim(goal)
                + (goal.isMatch() ? ", which is " + Phrases.beta(factor.targetBeta()) : "")
                + ". Rounded to "
                + symbol + " = " + Page.factor(factor.rounded().factor(goal.solve())) + ", that gives "
                + outcome(factor.rounded().beta())
                + (factor.factorTests().isKnown()
                        ? " Given how few wall tests there are, " + symbol + " could be " + within(factor.factorTests())
                                + " (95% band)."
                        : " There is no band from wall tests, so the doubt in the model error is not counted.");
    }

    private static String outcome(BetaSpread beta) {
        if (Double.isNaN(Bounds.mean(beta).exactOrNaN())) {
            return "a β that has no value, because some wall all but never, or all but always, fails.";
        }
        return beta.count() > 1
                ? "a mean β of " + Phrases.beta(beta.mean()) + ", from " + Phrases.beta(beta.min()) + " to "
                        + Phrases.beta(beta.max()) + " over " + Phrases.count(beta.count(), "case") + "."
                : "β = " + Phrases.beta(beta.mean()) + ".";
    }

    private static String within(Interval band) {
        return (Double.isFinite(band.high()) ? "anywhere from " : "") + Page.range(band, 2);
    }

    private String rank(Grouting grouting) {
        List<CalibratedFactor> all =
                solved.stream().filter(factor -> factor.grouting() == grouting).toList();
        List<CalibratedFactor> found = all.stream()
                .filter(factor -> !factor.isOutOfReach())
                .sorted(Comparator.comparingDouble(factor -> factor.exact().factor(goal.solve())))
                .toList();
        if (found.isEmpty()) {
            return "No " + symbol + " brings " + Phrases.walls(grouting) + " to " + Phrases.aim(goal)
                    + " by any of the models.";
        }
        return "For " + Phrases.walls(grouting) + ", the " + symbol + " that comes nearest to " + Phrases.aim(goal)
                + " runs from "
                + named(found.get(0)) + " to " + named(found.get(found.size() - 1)) + " over "
                + Phrases.count(found.size(), "model") + "."
                + (found.size() < all.size()
                        ? " By " + (all.size() - found.size()) + " more, no factor reaches it."
                        : "");
    }

    private String named(CalibratedFactor factor) {
        return Numbers.fixed(factor.exact().factor(goal.solve()), 3) + " (" + factor.model() + ")";
    }

    private void tables(Report report) {
        CalibrationTables tables = new CalibrationTables(goal, Medium.REPORT);
        report.heading("The factors");
        report.table(tables.factors(), calibration.factors());
        if (calibration.factors().stream().anyMatch(row -> row.exact().beta().count() > 1)) {
            report.note("β is the mean, with the least and the greatest in brackets.");
        }
        report.heading("How sure is " + symbol + "?");
        report.table(tables.intervals(), solved);
        report.note(
                "Intervals are 95%. More samples narrow the interval from sampling. Only more wall tests narrow the band from the tests."
                        + (solved.stream().anyMatch(row -> Double.isFinite(row.dillonLrfd()))
                                ? " The two methods of Dillon (2015) match partially to fully grouted walls with no load model."
                                : ""));
    }
}
