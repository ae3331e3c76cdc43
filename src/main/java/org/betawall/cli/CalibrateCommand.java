package org.betawall.cli;

import java.io.IOException;
import java.util.Optional;
import org.betawall.input.InputException;
import org.betawall.input.Words;
import org.betawall.io.results.CalibrationOutput;
import org.betawall.io.results.Destination;
import org.betawall.report.CalibrationReport;
import org.betawall.study.Goal;
import org.betawall.study.Study;
import org.betawall.study.WallStudy;
import org.betawall.study.calibration.Calibrator;
import org.betawall.study.calibration.Decision;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "calibrate",
        description = "Solve for the phi or gamma_g that meets a target, and say how sure it is.",
        footer = {
            "  betawall calibrate configs/tms-402-wind.toml",
            "  betawall calibrate study.toml --target-beta 3.0",
            "  betawall calibrate study.toml --match-full-at-phi 0.80 --solve gamma_g"
        })
final class CalibrateCommand extends StudyCommand {
    @Option(
            names = "--target-beta",
            paramLabel = "B",
            description = "Aim at this beta, in place of the study's target.")
    private @Nullable Double targetBeta;

    @Option(
            names = "--match-full-at-phi",
            paramLabel = "PHI",
            description = "Aim at the beta of fully grouted walls at this phi.")
    private @Nullable Double matchPhi;

    @Option(
            names = "--solve",
            paramLabel = "phi|gamma_g",
            description = "The factor to solve for, in place of the study's choice.")
    private @Nullable String solve;

    @Override
    Study adjust(Study study) {
        if (!(study instanceof WallStudy walls)) {
            throw new InputException(file + ": a limit_state has no factors to calibrate; expected a study of walls");
        }
        if (targetBeta != null && matchPhi != null) {
            throw new InputException("both --target-beta and --match-full-at-phi are given; expected one of them");
        }
        Optional<Goal.Target> target = Optional.ofNullable(targetBeta)
                .<Goal.Target>map(Goal.Beta::new)
                .or(() -> Optional.ofNullable(matchPhi).map(Goal.MatchFull::new));
        Goal goal = walls.goal()
                .map(own -> target.map(own::with).orElse(own))
                .or(() -> target.map(aim -> Goal.of(Goal.Unknown.PHI, aim)))
                .orElseThrow(() -> new InputException(file + ": the study has no [calibration] table; expected one with"
                        + " target_beta or match_full_at_phi, or the option --target-beta or --match-full-at-phi"));
        return walls.toBuilder()
                .goal(solve == null ? goal : goal.with(Words.parse(Goal.Unknown.class, "factor", solve)))
                .assumptions(walls.assumptions().stream()
                        .filter(noted -> target.isEmpty() || !noted.subject().equals(Goal.SUBJECT))
                        .toList())
                .build();
    }

    @Override
    String answer(Study study, Destination destination) throws IOException {
        Decision decision = Calibrator.decide((WallStudy) study);
        String text = CalibrationOutput.write(decision, destination);
        commit(CalibrationReport.of(decision, destination.units()), destination);
        return text;
    }
}
