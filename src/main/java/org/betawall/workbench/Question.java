package org.betawall.workbench;

import java.util.List;
import java.util.Optional;
import org.betawall.input.InputException;
import org.betawall.input.work.Cancellation;
import org.betawall.io.Units;
import org.betawall.report.CalibrationReport;
import org.betawall.report.ComparisonReport;
import org.betawall.report.ConstantReport;
import org.betawall.report.Headline;
import org.betawall.report.Report;
import org.betawall.report.RunReport;
import org.betawall.study.Account;
import org.betawall.study.Digest;
import org.betawall.study.Executor;
import org.betawall.study.GeneralStudy;
import org.betawall.study.Goal;
import org.betawall.study.Simulation;
import org.betawall.study.Study;
import org.betawall.study.WallStudy;
import org.betawall.study.calibration.Calibrator;
import org.betawall.study.calibration.Decision;
import org.betawall.study.comparison.Comparer;
import org.betawall.study.comparison.Comparison;
import org.betawall.study.constants.ConstantCalibration;
import org.betawall.study.limitstate.Reuse;

/** What the page asks of a study. Each is answered as the command of its name answers it. */
enum Question {
    CALIBRATE,
    COMPARE,
    RUN;

    /** What the study seems to have been written for. */
    static Question usualFor(Study study) {
        if (study instanceof WallStudy walls && !walls.provisions().isEmpty()) {
            return COMPARE;
        }
        return goal(study).isPresent() ? CALIBRATE : RUN;
    }

    /** Those that can be asked of a study. */
    static List<Question> of(Study study) {
        if (study instanceof WallStudy) {
            return List.of(values());
        }
        return goal(study).isPresent() ? List.of(CALIBRATE, RUN) : List.of(RUN);
    }

    /** The part of the answer that can be had at once, if there is one. */
    Optional<Headline> preview(Study study, Reuse reuse) {
        if (this != CALIBRATE || solvesForConstants(study)) {
            return Optional.empty();
        }
        return Optional.of(Headline.of(Calibrator.preview(reuse.limitState(walls(study)))));
    }

    Answer answer(Study study, Units units, Reuse reuse) {
        return switch (this) {
            case CALIBRATE -> {
                if (solvesForConstants(study)) {
                    ConstantCalibration calibration = ConstantCalibration.of(study);
                    yield new Answer(Headline.of(calibration), ConstantReport.of(calibration, units));
                }
                Decision decision = Calibrator.decide(reuse.limitState(walls(study)));
                yield new Answer(Headline.of(decision), CalibrationReport.of(decision, units));
            }
            case COMPARE -> {
                Comparison comparison = Comparer.compare(walls(study), reuse);
                yield new Answer(Headline.of(comparison), ComparisonReport.of(comparison, units));
            }
            case RUN -> {
                Digest digest = new Digest(study);
                Account account = Simulation.of(study).run(digest, Executor.LOCAL, share -> Cancellation.check());
                yield new Answer(Headline.of(study, digest), RunReport.of(study, digest, account, units));
            }
        };
    }

    private static Optional<Goal> goal(Study study) {
        return study instanceof WallStudy walls ? walls.goal() : ((GeneralStudy) study).goal();
    }

    private static boolean solvesForConstants(Study study) {
        Goal goal = goal(study)
                .orElseThrow(() -> new InputException(
                        "the study has no target. Enter a target β, or the φ at which to match fully grouted walls"));
        return study instanceof GeneralStudy || !goal.constants().isEmpty();
    }

    private static WallStudy walls(Study study) {
        if (study instanceof WallStudy walls) {
            return walls;
        }
        throw new InputException("a limit_state has no provisions to compare; expected a study of walls");
    }

    record Answer(Headline headline, Report report) {}
}
