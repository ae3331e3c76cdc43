package org.betawall.cli;

import java.nio.file.Path;
import java.util.List;
import org.betawall.input.Packed;
import org.betawall.study.Executor;

/**
 * Runs the common commands on the starter study, in one JVM. The launcher has this done once, and saves the classes that
 * were loaded, so that every later command starts sooner.
 */
final class Rehearsal {
    /** The system property that asks for a rehearsal, and names an empty folder for it. */
    static final String FOLDER = "betawall.rehearsal";

    private Rehearsal() {}

    /** Returns the exit code of the first command that fails, or 0. */
    static int run(Path folder) {
        String study = folder.resolve("study.toml").toString();
        String out = "--out=" + folder.resolve("out");
        List<List<String>> commands = List.of(
                List.of("init", folder.toString()),
                List.of("run", study, out),
                List.of("calibrate", study, out),
                List.of(
                        "compare",
                        study,
                        out,
                        "--set=compare={current={model='tms-402-16'}, proposals=[{name='next', model='tms-402-22'}]}"),
                List.of("sensitivity", study, out),
                List.of("run", study, out, "--method=crude", "--samples=1e7"),
                List.of("run", study, out, "--set=design_space.preset='us-concrete-block'"),
                List.of("assess", "--models=msjc-2013", out),
                List.of("strength", folder.resolve("walls.csv").toString()),
                List.of("--version"));
        for (List<String> command : commands) {
            int code = Betawall.run((file, simulation) -> Executor.LOCAL, command.toArray(String[]::new));
            if (code != 0) {
                return code;
            }
        }
        loadEveryClass();
        return 0;
    }

    /** Other studies take other paths through the program, and a class that is not in the archive is slow to load. */
    private static void loadEveryClass() {
        for (String name : Packed.text(Rehearsal.class, "classes.txt").split("\n", -1)) {
            try {
                Class.forName(name, false, Rehearsal.class.getClassLoader());
            } catch (ClassNotFoundException | LinkageError notOnThisJvm) {
                // No command will load it either.
            }
        }
    }
}
