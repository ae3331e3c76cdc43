package org.betawall.question;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.betawall.input.InputException;
import org.betawall.input.Words;
import org.betawall.io.Units;
import org.betawall.io.results.CalibrationOutput;
import org.betawall.io.results.ComparisonOutput;
import org.betawall.io.results.ConstantOutput;
import org.betawall.io.results.Destination;
import org.betawall.io.results.RunOutput;
import org.betawall.io.results.SensitivityOutput;
import org.betawall.io.studyfile.StudyReading;
import org.betawall.report.CalibrationReport;
import org.betawall.report.ComparisonReport;
import org.betawall.report.ConstantReport;
import org.betawall.report.Report;
import org.betawall.report.RunReport;
import org.betawall.report.SensitivityReport;
import org.betawall.report.Verdicts;
import org.betawall.study.Cell;
import org.betawall.study.Digest;
import org.betawall.study.Executor;
import org.betawall.study.Goal;
import org.betawall.study.Simulation;
import org.betawall.study.Study;
import org.betawall.study.WallStudy;
import org.betawall.study.calibration.Calibrator;
import org.betawall.study.calibration.Decision;
import org.betawall.study.comparison.Comparer;
import org.betawall.study.constants.ConstantCalibration;
import org.betawall.study.limitstate.Reuse;
import org.betawall.study.limitstate.WallLimitState;
import org.betawall.study.sensitivity.SensitivityRun;

/**
 * What can be asked of a study. The command line has a command for each question, and the workbench asks the same ones,
 * so the two cannot give different answers.
 */
public enum Question {
    RUN("Estimate pf and beta for every wall, model, combination and pair of factors.", """
        configs/partial-grout.toml
        study.toml --method crude --samples 1e10 --out long
        study.toml --method crude --samples 1e10 --out long --resume
        study.toml --units us --xlsx"""),
    CALIBRATE("Solve for the factors or other constants that meet a target, and say how sure they are.", """
        configs/tms-402-wind.toml
        study.toml --target-beta 3.0
        study.toml --match-full-at-phi 0.80 --solve gamma_g
        study.toml --solve phi_m,phi_s
        configs/eurocode.toml --method sorm"""),
    COMPARE(
            "Set the current provision against proposals: beta, its spread, and the design strength gained or lost.",
            "configs/tms-402-ballot.toml"),
    SENSITIVITY(
            "Rank what moves beta and the calibrated factor, and run the study's sweeps.",
            "configs/partial-grout.toml");

    private final String description;
    private final String examples;

    Question(String description, String examples) {
        this.description = description;
        this.examples = examples;
    }

    /**
     * What a front end asks with.
     *
     * @param destination where the result files go; empty if only the report is wanted
     * @param reuse what earlier answers have left for this one; empty if none is to be kept for a later one
     * @param progress hears the share of the work that is done, where that is known
     */
    public record Asking(
            StudyReading reading, Optional<Destination> destination, Optional<Reuse> reuse, DoubleConsumer progress) {
        private Study study() {
            return reading.study();
        }

        private boolean needs(String json, String... tables) {
            return destination.map(to -> to.needs(json, tables)).orElse(true);
        }

        private Set<Calibrator.Part> parts() {
            Set<Calibrator.Part> parts = EnumSet.allOf(Calibrator.Part.class);
            parts.removeIf(part -> !switch (part) {
                case CANDIDATES -> needs("calibration.json", "candidates");
                case EVIDENCE -> needs("calibration.json", "calibration", "influence");
                case ANALYSES -> needs("calibration.json", "analyses", "calibration-walls");
            });
            return parts;
        }

        /** Writes the result files of an answer, and makes its report. */
        private <T> Answer deliver(T result, Output<T> files, BiFunction<T, Units, Report> reporter) {
            try {
                if (destination.isPresent()) {
                    files.write(result, destination.get());
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            if (!destination.map(to -> to.wanted().test(Destination.REPORT)).orElse(true)) {
                return new Answer(Optional.empty(), result);
            }
            Report report = reporter.apply(result, reading.reportUnits());
            report.noteSettings(reading.settings());
            report.cover(reading.cover());
            return new Answer(Optional.of(report), result);
        }
    }

    /** An answer, whose result files have been written. */
    public record Answer(Optional<Report> made, Object result) {
        /** The report, which is made unless the destination does not want it. */
        public Report report() {
            return made.orElseThrow();
        }

        /** What the report tells of, such as a {@link Decision} or the {@link Digest} of a run, if it is of that type. */
        public <T> Optional<T> result(Class<T> type) {
            return Optional.of(result).filter(type::isInstance).map(type::cast);
        }
    }

    private interface Output<T> {
        void write(T result, Destination destination) throws IOException;
    }

    /** The question that a command line asks, which its first word names; empty for any other command. */
    public static Optional<Question> askedBy(List<String> words) {
        for (Question question : values()) {
            if (words.indexOf(question.word()) == 0) {
                return Optional.of(question);
            }
        }
        return Optional.empty();
    }

    /** The name of the command. */
    public String word() {
        return Words.of(this);
    }

    /** One sentence for the command's help. */
    public String description() {
        return description;
    }

    /** Whole command lines, for the command's help. */
    public List<String> examples() {
        return examples.lines()
                .map(arguments -> "betawall " + word() + " " + arguments)
                .toList();
    }

    /** The tables and the JSON file of the answer to a study. */
    public List<String> files(Study study) {
        boolean hasCases =
                study.match(walls -> false, general -> !general.cases().isEmpty());
        String names = switch (this) {
            case RUN ->
                "results.csv results.json"
                        + (study.asWalls().isPresent() ? " summary.csv" : hasCases ? " groups.csv" : "");
            case CALIBRATE ->
                "calibration.csv calibration.json "
                        + (solvesForAFactor(study)
                                ? "analyses.csv candidates.csv test-range.csv calibration-walls.csv influence.csv"
                                : "parameters.csv calibration-cases.csv")
                        + (hasCases ? " calibration-groups.csv" : "");
            case COMPARE ->
                "comparison.csv comparison.json comparison-findings.csv comparison-analyses.csv comparison-walls.csv";
            case SENSITIVITY -> "sensitivity.csv sensitivity.json importance.csv";
        };
        return List.of(names.split(" "));
    }

    public Answer answer(Asking asking) {
        Study study = asking.study();
        return switch (this) {
            case RUN -> run(Simulation.of(study), Executor.LOCAL, asking);
            case CALIBRATE ->
                solvesForAFactor(study)
                        ? asking.deliver(
                                Calibrator.decide(limitState(study, asking.reuse()), asking.parts()),
                                CalibrationOutput::write,
                                CalibrationReport::of)
                        : asking.deliver(ConstantCalibration.of(study), ConstantOutput::write, ConstantReport::of);
            case COMPARE ->
                asking.deliver(
                        Comparer.compare(
                                study.asWalls()
                                        .orElseThrow(
                                                () -> new InputException(
                                                        "a limit_state has no provisions to compare; expected a study of walls")),
                                asking.reuse().orElseGet(Reuse::new),
                                asking.needs("comparison.json", "comparison-findings", "comparison-analyses")),
                        (result, files) ->
                                ComparisonOutput.write(result, new Verdicts(result, files.units()).texts(), files),
                        ComparisonReport::of);
            case SENSITIVITY ->
                asking.deliver(
                        SensitivityRun.analyse(
                                study, asking.needs("sensitivity.json", "sensitivity"), asking.progress()),
                        SensitivityOutput::write,
                        SensitivityReport::of);
        };
    }

    /** Answers {@link #RUN} on an executor of the caller's, such as a checkpoint. The rows stream into the files. */
    public static Answer run(Simulation simulation, Executor executor, Asking asking) {
        Study study = asking.study();
        Digest digest = new Digest(study);
        Optional<RunOutput> rows = asking.destination().map(destination -> new RunOutput(study, digest, destination));
        Consumer<Cell> summary = asking.needs("results.json", "summary", "groups") ? digest : cell -> {};
        Consumer<Cell> cells = rows.map(summary::andThen).orElse(summary);
        Answer told = asking.deliver(
                simulation.run(cells, executor, asking.progress()),
                (account, destination) -> rows.orElseThrow().finish(account),
                (account, units) -> RunReport.of(study, digest, account, units));
        return new Answer(told.made(), digest);
    }

    /** The part of the answer that can be had at once, if there is one. */
    public Optional<Decision> preview(Study study, Reuse reuse) {
        return this == CALIBRATE && solvesForAFactor(study)
                ? Optional.of(Calibrator.preview(limitState(study, Optional.of(reuse))))
                : Optional.empty();
    }

    /** Whether the goal is φ or γg of walls, and not constants of any other kind. */
    private static boolean solvesForAFactor(Study study) {
        Goal goal = study.goal()
                .orElseThrow(
                        () -> new InputException(
                                "the study has no target. Enter a target β, or the φ at which to match fully grouted walls:"
                                        + " target_beta or match_full_at_phi under [calibration], or the option --target-beta or --match-full-at-phi"));
        return study.asWalls().isPresent() && goal.constants().isEmpty();
    }

    private static WallLimitState limitState(Study study, Optional<Reuse> reuse) {
        WallStudy walls = study.asWalls().orElseThrow();
        return reuse.map(kept -> kept.limitState(walls)).orElseGet(() -> new WallLimitState(walls));
    }
}
