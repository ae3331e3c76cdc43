package org.betawall.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.net.BindException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.betawall.input.InputException;
import org.betawall.input.Require;
import org.betawall.io.studyfile.StudySource;
import org.betawall.workbench.Workbench;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "serve",
        description = "Open the workbench: a page on which to change a study and see the answer follow.",
        footer = {"  betawall serve", "  betawall serve study.toml --port 8402 --no-browser"})
final class ServeCommand implements Callable<Integer> {
    private static final int LAST_PORT = 65_535;

    /** A browser keeps a page's work by its port, so a restart takes the same one if it can. */
    private static final int USUAL_PORT = 8402;

    private static final int USUAL_PORTS = 10;

    @Spec
    private CommandSpec spec;

    @Parameters(
            arity = "0..1",
            paramLabel = "STUDY.toml",
            description = "The study. Default: the calibration of TMS 402 under wind.")
    private @Nullable Path file;

    @Option(
            names = "--port",
            paramLabel = "N",
            description = "The port on 127.0.0.1. Default: 8402, or the next that is free.")
    private int port;

    @Option(names = "--no-browser", description = "Only print the page's address.")
    private boolean noBrowser;

    @Option(names = "--quit-button", description = "Give the page a button that stops the workbench.")
    private boolean quitButton;

    @Mixin
    private final CommandSpec set = SetOption.mixin();

    @Mixin
    private final CommandSpec tables = TableOptions.mixin();

    /** Serves until the process is stopped, the page quits, or the calling thread is interrupted. */
    @Override
    public Integer call() {
        Require.between("--port", port, 0, LAST_PORT);
        PrintWriter out = spec.commandLine().getOut();
        StudySource study = SetOption.apply(set, file == null ? Workbench.standardStudy() : StudySource.of(file))
                .overruled(TableOptions.overrides(tables));
        try (Workbench workbench = start(study)) {
            out.println(workbench.address());
            out.flush();
            note("The workbench is at that address, for you alone. Press Ctrl+C to stop it.");
            if (!noBrowser) {
                open(workbench.address());
            }
            workbench.awaitQuit();
        } catch (IOException taken) {
            throw new InputException(
                    "cannot listen on port " + port + ": " + taken.getMessage()
                            + ". Choose another, or leave --port out",
                    taken);
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        }
        return 0;
    }

    private Workbench start(StudySource study) throws IOException {
        boolean isGiven = spec.commandLine().getParseResult().hasMatchedOption("--port");
        for (int usual = USUAL_PORT; !isGiven && usual < USUAL_PORT + USUAL_PORTS; usual++) {
            try {
                return Workbench.start(study, usual, quitButton, this::report);
            } catch (BindException taken) {
                // The next may be free.
            }
        }
        return Workbench.start(study, port, quitButton, this::report);
    }

    /** Starts the system's opener, and does not wait for it: it may last as long as the browser. */
    @SuppressWarnings("FutureReturnValueIgnored") // Nothing waits for the opener.
    private void open(URI address) {
        String failure = "No browser could be started. Open the address in one yourself.";
        for (List<String> opener : openers()) {
            List<String> command = new ArrayList<>(opener);
            command.add(address.toString());
            try {
                Process process = new ProcessBuilder(command)
                        .redirectErrorStream(true)
                        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                        .start();
                process.getOutputStream().close();
                process.onExit().thenRun(() -> {
                    if (process.exitValue() != 0) {
                        note(failure);
                    }
                });
                return;
            } catch (IOException notInstalled) {
                // The next may be.
            }
        }
        note(failure);
    }

    private static List<List<String>> openers() {
        String system = System.getProperty("os.name", "");
        if (system.startsWith("Windows")) {
            return List.of(List.of("rundll32", "url.dll,FileProtocolHandler"));
        }
        // In a session of its own, a browser that xdg-open starts is out of reach of the Ctrl+C that stops the
        // workbench.
        return system.startsWith("Mac")
                ? List.of(List.of("open"))
                : List.of(List.of("setsid", "xdg-open"), List.of("xdg-open"));
    }

    private void report(Throwable fault) {
        note("betawall: this is a fault in betawall, not in your input. Please report it with what follows.");
        fault.printStackTrace(spec.commandLine().getErr());
        spec.commandLine().getErr().flush();
    }

    private void note(String line) {
        spec.commandLine().getErr().println(line);
        spec.commandLine().getErr().flush();
    }
}
