package org.betawall.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ForkJoinPool;
import org.betawall.input.InputException;
import org.betawall.input.Numbers;
import org.betawall.input.Require;
import org.betawall.input.note.Note;
import org.betawall.io.Units;
import org.betawall.io.checkpoint.Fingerprint;
import org.betawall.io.output.PortableStudy;
import org.betawall.io.results.Destination;
import org.betawall.io.results.InputNotes;
import org.betawall.io.studyfile.IdleKeys;
import org.betawall.io.studyfile.Setting;
import org.betawall.io.studyfile.StudyReading;
import org.betawall.io.studyfile.StudySource;
import org.betawall.question.Question;
import org.betawall.report.Report;
import org.betawall.study.Settings;
import org.betawall.study.Study;
import org.betawall.study.WallStudy;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** The command of a {@link Question}. It has to read the study, prove the folder, work on so many threads, and put the files in place. */
class StudyCommand implements Callable<Integer> {
    private static final int MOST_THREADS = 4096;

    final CommandSpec spec = CommandSpec.wrapWithoutInspection(this);

    private final PositionalParamSpec studyFile = PositionalParamSpec.builder()
            .index("0")
            .required(true)
            .paramLabel("STUDY.toml")
            .type(Path.class)
            .description("The study.")
            .build();
    private final OptionSpec out = Options.value(
                    "--out",
                    "DIR",
                    Path.class,
                    "The folder for the result files. Default: results/<the study file's name>.")
            .build();
    private final OptionSpec threads = Options.value(
                    "--threads", "N", int.class, "Default: one for each core. The results do not depend on it.")
            .initialValue(Runtime.getRuntime().availableProcessors())
            .build();

    private final Question question;
    private final Preload preload;
    private @Nullable StudySource source;

    private @Nullable CommandOutput opened;
    private @Nullable PortableStudy copy;

    StudyCommand(Question question, Preload preload) {
        this.preload = preload;
        this.question = question;
    }

    /** Gives the command its help and its options, with the flags of the study keys that it reads. */
    CommandSpec command() {
        spec.name(question.word())
                .addPositional(studyFile)
                .addOption(out)
                .addOption(threads)
                .addMixin("only", OnlyOption.mixin())
                .addMixin("set", SetOption.mixin())
                .addMixin("tables", TableOptions.mixin())
                .usageMessage()
                .description(question.description())
                .footer(question.examples().stream().map(line -> "  " + line).toArray(String[]::new));
        KeyFlags.addTo(spec);
        return spec;
    }

    /** Answers the study, and puts the files in place with {@link #commit}. */
    void answer(Question.Asking asking) throws IOException {
        commit(question.answer(asking), asking);
    }

    @Override
    public final Integer call() throws IOException {
        long start = System.nanoTime();
        Require.between("--threads", threads.<Integer>getValue(), 1, MOST_THREADS);
        Path file = studyFile.getValue();
        List<Setting> flags = KeyFlags.given(spec);
        InputNotes notes = new InputNotes(file);
        source = SetOption.apply(spec, preload.source(file).overruled(TableOptions.overrides(spec)))
                .with(flags);
        boolean inUsUnits = source.reportUnits() == Units.US;
        Note.Listener listener = notes.andThen((Note.Listener) heard -> {
            if (heard.weight() != Note.Weight.ASIDE) {
                note(heard.line(inUsUnits));
            }
        });
        StudyReading reading = source.read(listener);
        reading.settings().forEach((name, value) -> note("Set " + name + " = " + value));
        Study study = reading.study();
        if (question == Question.CALIBRATE
                && study instanceof WallStudy
                && spec.commandLine().getParseResult().hasMatchedOption("--method")) {
            throw new InputException(
                            "--method is for a limit_state; walls are always calibrated by conditional sampling")
                    .at(file.toString());
        }
        IdleKeys.notes(spec.name(), reading).forEach(listener::hear);

        // The tables are copied now, since a user may edit them during a long run.
        copy = reading.portable(spec.name());
        List<String> offered = new ArrayList<>(files(study));
        offered.addAll(List.of(copy.name(), Destination.REPORT));
        OnlyOption only = new OnlyOption(spec);
        Set<String> wanted = only.among(offered);
        // Only the manifest needs it, so it is made beside the work.
        CompletableFuture<String> identity = CompletableFuture.supplyAsync(
                () -> Fingerprint.of(study.with(Settings.DEFAULT)).substring(0, 16));
        ForkJoinPool pool = new ForkJoinPool(threads.<Integer>getValue());
        try (CommandOutput output = CommandOutput.open(
                spec,
                Objects.requireNonNullElse(out.getValue(), Path.of("results", source.stem())),
                reading.scope().found().values(),
                wanted.stream().filter(name -> !name.endsWith(".toml")).toList(),
                identity::join)) {
            Destination destination = new Destination(
                    output.folder(),
                    reading.units(),
                    wanted::contains,
                    notes.lines(),
                    reading.settings(),
                    reading.cover(),
                    reading.echo());
            opened = output;
            if (wanted.equals(Set.of(copy.name()))) {
                output.add(copy);
                output.commit();
            } else {
                pool.submit(() -> answerOrBlameStudy(reading, destination)).join();
            }
            output.print("", " in " + Numbers.fixed((System.nanoTime() - start) / 1e9, 1) + " s");
            if (only.isGiven()) {
                output.noteOmissions(wanted);
            }
            return 0;
        } finally {
            pool.shutdownNow();
        }
    }

    /** Adds the report and the copy of the study, if they are wanted, and puts every file in place. */
    final void commit(Question.Answer answer, Question.Asking asking) throws IOException {
        Destination destination = asking.destination().orElseThrow();
        CommandOutput output = Objects.requireNonNull(opened);
        if (destination.wanted().test(Objects.requireNonNull(copy).name())) {
            output.add(copy);
        }
        if (destination.wanted().test(Destination.REPORT)) {
            Report report = answer.report();
            report.noteInput(destination.inputNotes());
            report.carry(copy);
            output.add(report);
        }
        output.commit();
    }

    /** The study's text and its settings. */
    final StudySource source() {
        return Objects.requireNonNull(source);
    }

    final void note(String line) {
        PrintWriter err = spec.commandLine().getErr();
        err.println(line);
        err.flush();
    }

    private List<String> files(Study study) {
        try {
            return question.files(study);
        } catch (InputException fault) {
            throw fault.at(source().file().toString());
        }
    }

    private void answerOrBlameStudy(StudyReading reading, Destination destination) {
        try (ProgressBar progress =
                new ProgressBar(spec.commandLine().getErr(), Terminal.attached().isPresent())) {
            answer(new Question.Asking(reading, Optional.of(destination), Optional.empty(), progress));
        } catch (InputException fault) {
            throw fault.at(source().file().toString());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
