package org.betawall.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.betawall.input.InputException;
import org.betawall.input.Words;
import org.betawall.io.results.CalibrationOutput;
import org.betawall.io.results.ConstantOutput;
import org.betawall.io.results.Destination;
import org.betawall.reliability.Method;
import org.betawall.report.CalibrationReport;
import org.betawall.report.ConstantReport;
import org.betawall.study.Assumption;
import org.betawall.study.GeneralStudy;
import org.betawall.study.Goal;
import org.betawall.study.Settings;
import org.betawall.study.Study;
import org.betawall.study.WallStudy;
import org.betawall.study.calibration.Calibrator;
import org.betawall.study.calibration.Decision;
import org.betawall.study.constants.ConstantCalibration;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "calibrate",
        description = "Solve for the factors or other constants that meet a target, and say how sure they are.",
        footer = {
            "  betawall calibrate configs/tms-402-wind.toml",
            "  betawall calibrate study.toml --target-beta 3.0",
            "  betawall calibrate study.toml --match-full-at-phi 0.80 --solve gamma_g",
            "  betawall calibrate study.toml --solve phi_m,phi_s",
            "  betawall calibrate configs/eurocode.toml --method sorm"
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
            paramLabel = "NAME",
            split = ",",
            description =
                    "What to solve for, in place of the study's choice: phi, gamma_g, other constants of the equation, load factors such as wind.factor, or parameters.")
    private List<String> solve = new ArrayList<>();

    @Option(
            names = "--method",
            paramLabel = "M",
            description =
                    "For a limit_state, in place of the study's: auto, crude, importance, subset, lhs, sobol, form or sorm.")
    private @Nullable String method;

    @Override
    Study adjust(Study study) {
        List<Assumption> assumptions = study.assumptions().stream()
                .filter(noted -> target().isEmpty() || !noted.subject().equals(Goal.SUBJECT))
                .toList();
        List<String> names = solve.stream().map(String::strip).toList();
        if (study instanceof WallStudy walls) {
            if (method != null) {
                throw new InputException(
                        "--method is for a limit_state; walls are always calibrated by conditional sampling");
            }
            Goal goal = goal(walls.goal());
            return walls.toBuilder()
                    .goal(names.isEmpty() ? goal : goal.solving(names))
                    .assumptions(assumptions)
                    .build();
        }
        GeneralStudy general = (GeneralStudy) study;
        Goal goal = goal(general.goal());
        Settings settings = method == null
                ? study.settings()
                : study.settings().withMethod(Words.parse(Method.class, "method", method));
        return general.with(settings)
                .with(names.isEmpty() ? goal : goal.withConstants(names))
                .withAssumptions(assumptions);
    }

    @Override
    List<String> adjustments(Study adjusted) {
        List<String> settings = new ArrayList<>();
        if (targetBeta != null) {
            settings.add("calibration.target_beta=" + targetBeta);
        }
        if (matchPhi != null) {
            settings.add("calibration.match_full_at_phi=" + matchPhi);
        }
        if (!solve.isEmpty()) {
            Goal goal = (adjusted instanceof WallStudy walls ? walls.goal() : ((GeneralStudy) adjusted).goal())
                    .orElseThrow();
            settings.add(
                    "calibration.solve=" + (goal.constants().isEmpty() ? Words.of(goal.solve()) : goal.constants()));
            settings.add("calibration.bounds="
                    + goal.bounds().entrySet().stream()
                            .map(bound -> '"' + bound.getKey() + "\" = "
                                    + List.of(
                                            bound.getValue().low(),
                                            bound.getValue().high()))
                            .collect(Collectors.joining(", ", "{", "}")));
        }
        return settings;
    }

    @Override
    String answer(Study study, Destination destination) throws IOException {
        if (study instanceof WallStudy walls
                && walls.goal().orElseThrow().constants().isEmpty()) {
            Decision decision = Calibrator.decide(walls);
            String text = CalibrationOutput.write(decision, destination);
            commit(CalibrationReport.of(decision, destination.units()), destination);
            return text;
        }
        ConstantCalibration calibration = ConstantCalibration.of(study);
        String text = ConstantOutput.write(calibration, destination);
        commit(ConstantReport.of(calibration, destination.units()), destination);
        return text;
    }

    /** The study's goal, with the target of the command line if there is one. */
    private Goal goal(Optional<Goal> stated) {
        return stated.map(own -> target().map(own::with).orElse(own))
                .or(() -> target().map(aim -> Goal.of(Goal.Unknown.PHI, aim)))
                .orElseThrow(() -> new InputException(file + ": the study has no [calibration] table; expected one with"
                        + " target_beta or match_full_at_phi, or the option --target-beta or --match-full-at-phi"));
    }

    private Optional<Goal.Target> target() {
        if (targetBeta != null && matchPhi != null) {
            throw new InputException("both --target-beta and --match-full-at-phi are given; expected one of them");
        }
        return Optional.ofNullable(targetBeta)
                .<Goal.Target>map(Goal.Beta::new)
                .or(() -> Optional.ofNullable(matchPhi).map(Goal.MatchFull::new));
    }
}
