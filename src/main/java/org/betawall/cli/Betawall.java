package org.betawall.cli;

import java.io.BufferedWriter;
import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.betawall.column.Kernels;
import org.betawall.input.InputException;
import org.betawall.input.Packed;
import org.betawall.io.FileFaults;
import org.betawall.io.Resource;
import org.betawall.io.output.WriteException;
import org.betawall.io.studyfile.StudySource;
import org.betawall.question.Question;
import org.betawall.study.Executor;
import org.betawall.study.Simulation;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The command line. Results go to standard output; progress, timing and faults go to standard error. */
public final class Betawall implements Callable<Integer> {
    static final int FAILED = 1;
    static final int BAD_INPUT = 2;

    private static final String LAID_OUT_HELP = "help.txt";

    /** The commands other than those of a {@link Question}. */
    private static final List<Class<?>> COMMANDS = List.of(
            ServeCommand.class,
            CheckCommand.class,
            StrengthCommand.class,
            AssessCommand.class,
            FitCommand.class,
            TestsCommand.class,
            ModelsCommand.class,
            PresetsCommand.class,
            InitCommand.class,
            HelpCommand.class,
            CompletionCommand.class);

    private final CommandSpec spec = CommandSpec.wrapWithoutInspection(this);
    private final BiFunction<StudySource, Simulation, Executor> executors;
    private final Preload preload;

    private Betawall(BiFunction<StudySource, Simulation, Executor> executors, Preload preload) {
        this.preload = preload;
        this.executors = executors;
    }

    public static void main(String[] arguments) {
        String rehearsal = System.getProperty(Rehearsal.FOLDER);
        if (rehearsal != null) {
            System.exit(Rehearsal.run(Path.of(rehearsal)));
        }
        if (arguments.length == 1 && answersAtOnce(arguments[0])) {
            return;
        }
        System.exit(Relaunch.inUtf8(arguments).orElseGet(() -> run((file, simulation) -> Executor.LOCAL, arguments)));
    }

    /** Prints the version, or the help that the build has laid out, in less time than it takes to make a parser. */
    private static boolean answersAtOnce(String option) {
        if (option.equals("--version")) {
            printVersion(System.out::println);
        } else if (option.equals("--help") && Betawall.class.getResource(LAID_OUT_HELP) != null) {
            System.out.print(Packed.text(Betawall.class, LAID_OUT_HELP).replace("\n", System.lineSeparator()));
        } else {
            return false;
        }
        // The usual route reports a failure to write.
        return !System.out.checkError();
    }

    private static void printVersion(Consumer<String> out) {
        out.accept("betawall " + Resource.version());
        out.accept("Java " + Runtime.version() + "; long runs use "
                + Kernels.forSamples(Double.POSITIVE_INFINITY).description());
    }

    /** Runs one command on the standard streams. {@code executors} says where a study's file is to be simulated. */
    public static int run(BiFunction<Path, Simulation, Executor> executors, String... arguments) {
        return runOn((source, simulation) -> executors.apply(source.file(), simulation), arguments);
    }

    /** The same, for executors that read the study again, and so need its settings too. */
    public static int runOn(BiFunction<StudySource, Simulation, Executor> executors, String... arguments) {
        Locale.setDefault(Locale.ROOT);
        // No option has such a type, and picocli would look each up by reflection.
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
        return new Betawall(executors, Preload.start(arguments))
                .execute(writer(new StandardOutput()), writer(new FileOutputStream(FileDescriptor.err)), arguments);
    }

    /** Runs one command, and returns its exit code. */
    public static int run(PrintWriter out, PrintWriter err, String... arguments) {
        return new Betawall((file, simulation) -> Executor.LOCAL, Preload.NONE).execute(out, err, arguments);
    }

    /** With no command: the version if it was asked for, and otherwise the help. */
    @Override
    public Integer call() {
        if (!spec.commandLine().getParseResult().hasMatchedOption("--version")) {
            spec.commandLine().usage(spec.commandLine().getErr());
            return BAD_INPUT;
        }
        printVersion(spec.commandLine().getOut()::println);
        return 0;
    }

    private int execute(PrintWriter out, PrintWriter err, String... arguments) {
        int code = 0;
        try {
            code = parseAndRun(out, err, arguments);
            if (out.checkError() && code == 0) {
                err.println("betawall: could not write all of the standard output");
                code = FAILED;
            }
        } catch (StandardOutput.ReaderGone quietly) {
            // Whoever reads the output has all that they want of it.
        }
        err.flush();
        return code;
    }

    private int parseAndRun(PrintWriter out, PrintWriter err, String... arguments) {
        try {
            return parser(out, err, arguments).execute(arguments);
        } catch (OutOfMemoryError e) {
            err.println("betawall: out of memory. Give Java more, as in JAVA_OPTS=-Xmx4g, or use fewer --threads.");
            return FAILED;
        }
    }

    private CommandLine parser(PrintWriter out, PrintWriter err, String... arguments) {
        CommandLine parser = new CommandLine(command());
        // Building every command takes a third of a small study's time, and only help and completion need them all.
        List<Class<?>> named = COMMANDS.stream()
                .filter(command ->
                        command != CompletionCommand.class && command != HelpCommand.class && arguments.length > 0)
                .filter(command -> command.getSimpleName().equalsIgnoreCase(arguments[0] + "Command"))
                .toList();
        Optional<Question> asked = Question.askedBy(List.of(arguments));
        boolean needsAll = named.isEmpty() && asked.isEmpty();
        for (Question question :
                needsAll ? List.of(Question.values()) : asked.map(List::of).orElse(List.of())) {
            StudyCommand command =
                    question == Question.RUN ? new RunCommand(preload, executors) : new StudyCommand(question, preload);
            parser.addSubcommand(command.command());
        }
        (needsAll ? COMMANDS : named).forEach(parser::addSubcommand);
        return parser.setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler((fault, given) -> refuse(fault, err))
                .setExecutionExceptionHandler((fault, command, parsed) -> report(fault, err));
    }

    private CommandSpec command() {
        spec.name("betawall")
                .scopeType(ScopeType.INHERIT)
                .addOption(Options.flag("--help", "Show this help.")
                        .names("-h", "--help")
                        .usageHelp(true)
                        .scopeType(ScopeType.INHERIT)
                        .build())
                .addOption(Options.flag("--version", "Show the version, and whether the vector kernels can run.")
                        .names("-V", "--version")
                        .build())
                .usageMessage()
                .description("Failure probabilities and reliability indices of masonry shear walls.")
                .width(100)
                .sortOptions(false)
                .footerHeading("%nExamples:%n")
                .footer(
                        "  betawall init first-study",
                        "  betawall run first-study/study.toml",
                        "  betawall calibrate first-study/study.toml",
                        "  betawall strength first-study/walls.csv --models msjc-2013 --explain",
                        "  betawall help run",
                        "  betawall help keys");
        return spec;
    }

    private static int refuse(ParameterException fault, PrintWriter err) {
        err.println("betawall: " + fault.getMessage());
        UnmatchedArgumentException.printSuggestions(fault, err);
        err.println("See " + fault.getCommandLine().getCommandSpec().qualifiedName() + " --help");
        return BAD_INPUT;
    }

    private static int report(Throwable fault, PrintWriter err) {
        for (Throwable cause = fault; cause != null; cause = cause.getCause()) {
            // A parallel stream may hand back a copy of the fault, with the original as its cause.
            if (cause instanceof InputException input) {
                err.println("betawall: " + input.getMessage());
                return BAD_INPUT;
            }
            if (cause instanceof IOException io) {
                err.println("betawall: " + message(io));
                return FAILED;
            }
        }
        err.println("betawall: this is a fault in betawall, not in your input. Please report it with what follows.");
        fault.printStackTrace(err);
        return FAILED;
    }

    private static String message(IOException fault) {
        if (fault instanceof WriteException whole) {
            return whole.getMessage();
        }
        String file =
                fault instanceof FileSystemException named && named.getFile() != null ? " " + named.getFile() : "";
        return "could not write" + file + ": " + FileFaults.reason(fault) + ". Earlier results are unchanged.";
    }

    /** A terminal gets its own encoding; a file or a pipe gets UTF-8, so that no name in it is lost. */
    private static PrintWriter writer(OutputStream stream) {
        Charset charset = Terminal.attached().map(Console::charset).orElse(StandardCharsets.UTF_8);
        return new PrintWriter(new BufferedWriter(new OutputStreamWriter(stream, charset)));
    }
}
