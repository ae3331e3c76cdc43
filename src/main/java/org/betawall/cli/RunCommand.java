package org.betawall.cli;

import java.io.IOException;
import java.util.function.BiFunction;
import org.betawall.io.checkpoint.Checkpoint;
import org.betawall.io.results.Destination;
import org.betawall.io.studyfile.StudySource;
import org.betawall.question.Question;
import org.betawall.study.Executor;
import org.betawall.study.Simulation;
import org.betawall.study.Study;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** A run may take hours, so its command keeps a checkpoint, and may work on a cluster. */
final class RunCommand extends StudyCommand {
    private final OptionSpec resume = Options.flag(
                    "--resume", "Go on from the checkpoint that a stopped run left in DIR.")
            .build();
    private final BiFunction<StudySource, Simulation, Executor> executors;

    RunCommand(Preload preload, BiFunction<StudySource, Simulation, Executor> executors) {
        super(Question.RUN, preload);
        this.executors = executors;
    }

    @Override
    CommandSpec command() {
        spec.addOption(resume);
        return super.command();
    }

    @Override
    void answer(Question.Asking asking) throws IOException {
        Study study = asking.reading().study();
        Destination destination = asking.destination().orElseThrow();
        Simulation simulation = Simulation.of(study);
        Executor worker = executors.apply(source(), simulation);
        simulation.kernels().ifPresent(kernels -> note("Running on " + kernels));
        Thread farewell = new Thread(() -> note("\nStopped. The same command with --resume goes on from here."));
        Runtime.getRuntime().addShutdownHook(farewell);
        try (Checkpoint checkpoint =
                Checkpoint.open(destination.folder().path(), simulation, worker, resume.getValue(), this::note)) {
            commit(Question.run(simulation, checkpoint, asking), asking);
            checkpoint.finish();

        } finally {
            dismiss(farewell);
        }
    }

    private static void dismiss(Thread hook) {
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException alreadyStopping) {
            // The hook is running, as it should.
        }
    }
}
