package org.betawall.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.betawall.input.InputException;
import org.betawall.io.OutputFolder;
import org.betawall.io.Resource;
import org.betawall.io.Units;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "init",
        description = "Write a commented study and a wall table that run as they are.",
        footer = {"  betawall init", "  betawall init first-study --units us"})
final class InitCommand implements Callable<Integer> {
    private static final String STUDY = "study.toml";
    private static final String WALLS = "walls.csv";

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "DIR", arity = "0..1", description = "Where to write them. Default: here.")
    private Path folder = Path.of(".");

    @Mixin
    private UnitsOption units;

    @Override
    public Integer call() throws IOException {
        for (String name : List.of(STUDY, WALLS)) {
            if (Files.exists(folder.resolve(name), LinkOption.NOFOLLOW_LINKS)) {
                throw new InputException(
                        folder.resolve(name) + " is already there, and is left as it is; name another folder");
            }
        }
        try (OutputFolder output = OutputFolder.guarded(folder, List.of())) {
            output.text(STUDY).write(Resource.text("starter/study.toml"));
            output.text(WALLS)
                    .write(Resource.text(units.units == Units.US ? "starter/walls-us.csv" : "starter/walls-si.csv"));
            output.commit();
        }
        Path study = folder.resolve(STUDY).normalize();
        spec.commandLine()
                .getOut()
                .print("Wrote " + study + " and " + folder.resolve(WALLS).normalize() + ". Next:\n  betawall run "
                        + study + "\n  betawall calibrate " + study + "\n");
        return 0;
    }
}
