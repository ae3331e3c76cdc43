package org.betawall.cli;

import java.nio.file.Path;
import org.betawall.io.StudyFile;
import org.betawall.masonry.ShearModels;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The {@code --equations} option of the commands that take no study. */
final class EquationsOption {
    @Option(
            names = "--equations",
            paramLabel = "STUDY.toml",
            description = "Add the [[equations]] of this file to the models.")
    private @Nullable Path file;

    ShearModels models() {
        return file == null ? ShearModels.builtIn() : StudyFile.equations(file);
    }
}
