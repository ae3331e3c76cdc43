package org.betawall.cli;

import java.io.BufferedWriter;
import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import org.betawall.input.InputException;
import org.betawall.io.FileFaults;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The command line. Results go to standard output; progress, timing and faults go to standard error. */
@Command(
        name = "betawall",
        description = "Failure probabilities and reliability indices of masonry shear walls.",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        usageHelpWidth = 100,
        sortOptions = false,
        footerHeading = "%nExamples:%n",
        subcommands = {StrengthCommand.class, AssessCommand.class, FitCommand.class, ModelsCommand.class})
public final class Betawall {
    static final int FAILED = 1;
    static final int BAD_INPUT = 2;

    private Betawall() {}

    public static void main(String[] arguments) {
        Locale.setDefault(Locale.ROOT);
        System.exit(run(writer(FileDescriptor.out), writer(FileDescriptor.err), arguments));
    }

    /** Runs one command, and returns its exit code. */
    public static int run(PrintWriter out, PrintWriter err, String... arguments) {
        int code = new CommandLine(new Betawall())
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler((fault, given) -> refuse(fault, err))
                .setExecutionExceptionHandler((fault, command, parsed) -> report(fault, err))
                .execute(arguments);
        if (out.checkError() && code == 0) {
            err.println("betawall: could not write all of the standard output");
            code = FAILED;
        }
        err.flush();
        return code;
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
                err.println("betawall: could not write: " + FileFaults.reason(io) + ". Earlier results are unchanged.");
                return FAILED;
            }
        }
        err.println("betawall: this is a fault in betawall, not in your input. Please report it with what follows.");
        fault.printStackTrace(err);
        return FAILED;
    }

    /** A terminal gets its own encoding; a file or a pipe gets UTF-8, so that no name in it is lost. */
    private static PrintWriter writer(FileDescriptor descriptor) {
        Charset charset = Terminal.attached().map(Console::charset).orElse(StandardCharsets.UTF_8);
        return new PrintWriter(new BufferedWriter(new OutputStreamWriter(new FileOutputStream(descriptor), charset)));
    }
}
