package org.betawall.io.results;

import java.util.List;
import java.util.Optional;
import org.betawall.io.Column;
import org.betawall.masonry.Grouting;
import org.betawall.masonry.ShearModel;
import org.betawall.study.Factors;
import org.betawall.study.Goal;
import org.betawall.study.Sensitivity.Group;
import org.betawall.study.Sensitivity.Share;
import org.betawall.study.Sensitivity.Trial;
import org.betawall.study.Study;
import org.betawall.study.WallStudy;
import org.betawall.study.calibration.FactorLine;
import org.betawall.study.curves.ReliabilityIndex;

/** One model and grouting of a sensitivity analysis, as both the terminal and the report show it. */
public record SensitivityGroup(Study study, Group group) {
    private static final int MOST_LINES = 12;

    /** A trial has only its mean β, so this warning is the one sign that a case in that mean is a bound. */
    private static final String CLAMPED =
            ReliabilityIndex.warningOnClamped(Double.POSITIVE_INFINITY).get(0);

    /** The table of each variable's share of the scatter, by FORM and by Sobol's indices. */
    public static List<Column<Share>> shares(Medium medium) {
        return List.of(
                Column.text(medium.heading("variable"), Share::variable),
                Column.fixed(medium.pick("importance", "Importance factor"), 3, Share::importance),
                Column.fixed(
                        medium.pick("value / mean at failure", "Value at failure / mean"), 3, Share::partialFactor),
                Column.fixed(
                        medium.pick("value / characteristic", "Value at failure / characteristic"),
                        3,
                        Share::characteristicFactor),
                Column.fixed("Sobol, first order", 3, Share::firstOrder),
                Column.fixed("Sobol, total", 3, Share::total));
    }

    /** The first items of a ranked list, as many as a table or a figure shows. */
    public static <T> List<T> leading(List<T> ranked) {
        return ranked.subList(0, Math.min(MOST_LINES, ranked.size()));
    }

    /** A trial's β, or NaN if it has no value. A mean has none if a case of the study as it stands is only a bound. */
    public double beta(Trial trial) {
        if (!Double.isFinite(trial.beta()) || group.warnings().contains(CLAMPED)) {
            return Double.NaN;
        }
        return study instanceof WallStudy
                ? ReliabilityIndex.ofClamped(trial.beta()).exactOrNaN()
                : trial.beta();
    }

    /** Whether a case counts with a bound on its β, in the study as it stands or in any trial. */
    public boolean hasBounds() {
        return group.warnings().stream().anyMatch(warning -> warning.endsWith(CLAMPED));
    }

    /** The factor that the study's goal solves for in these walls; empty if it solves for none. */
    public Optional<Goal.Unknown> solved() {
        if (!(study instanceof WallStudy walls)) {
            return Optional.empty();
        }
        Grouting grouting = group.subject().grouting().orElseThrow();
        return walls.goal().filter(goal -> goal.solvesFor(grouting)).map(Goal::solve);
    }

    /**
     * Words the factor that stays fixed while the other is calibrated, as in ", with γg = 1.00"; empty if the walls have no
     * such factor. It need not be the one with which they are designed.
     */
    public String besideSolved(Medium medium) {
        WallStudy walls = (WallStudy) study;
        Goal goal = walls.goal().orElseThrow();
        Grouting grouting = group.subject().grouting().orElseThrow();
        if (grouting != Grouting.PARTIAL) {
            return "";
        }
        return ", with " + (goal.solve() == Goal.Unknown.PHI ? medium.gammaG() : medium.phi()) + " = "
                + Page.factor(FactorLine.of(walls.factors(), goal, grouting).fixed());
    }

    /** The factors with which the walls are designed. A code's own are NaN if its γg varies from wall to wall. */
    public Factors factors() {
        Factors governing = group.subject().factors();
        if (governing.basis() != Factors.Basis.CODE) {
            return governing;
        }
        ShearModel model = group.subject().governing().orElseThrow().model();
        Grouting grouting = group.subject().grouting().orElseThrow();
        boolean isUniform = ((WallStudy) study)
                .walls().stream()
                        .filter(wall -> wall.wall().grouting() == grouting)
                        .allMatch(wall -> model.gammaG(wall.wall()) == governing.gammaG());
        return isUniform ? governing : new Factors(Factors.Basis.CODE, Double.NaN, Double.NaN);
    }
}
