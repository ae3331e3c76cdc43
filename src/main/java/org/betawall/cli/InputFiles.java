package org.betawall.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;

/** The files that a command reads: every file among its arguments, and every one that a study among those names. */
final class InputFiles {
    /** Such as {@code walls_file = "walls.csv"}, or a variable's {@code file}. A match in a comment only guards one more file. */
    private static final Pattern NAMED =
            Pattern.compile("(?i)(?:_|\\b)file[\"']?\\h*+=\\h*+(?:\"++([^\"\\n]++)|'++([^'\\n]++))");

    /** More than any study that is accepted. */
    private static final int MOST_BYTES = 16 << 20;

    private InputFiles() {}

    static List<Path> of(CommandSpec command) {
        List<Path> files = new ArrayList<>();
        for (ArgSpec argument : command.args()) {
            Object value = argument.getValue();
            for (Object item : value instanceof Collection<?> many ? many : Collections.singleton(value)) {
                if (item instanceof Path file && Files.isRegularFile(file)) {
                    files.add(file);
                    namesIn(file).forEach(name -> beside(file, name).ifPresent(files::add));
                }
            }
        }
        return files;
    }

    /** The names of the tables that a study refers to, as it writes them; none for any other file. */
    static List<String> namesIn(Path file) {
        if (!file.toString().toLowerCase(Locale.ROOT).endsWith(".toml") || !Files.isRegularFile(file)) {
            return List.of();
        }
        try (InputStream in = Files.newInputStream(file)) {
            return NAMED.matcher(new String(in.readNBytes(MOST_BYTES), StandardCharsets.UTF_8))
                    .results()
                    .map(match -> Objects.requireNonNullElse(match.group(1), match.group(2)))
                    .toList();
        } catch (IOException unreadable) {
            // The reader of studies says why.
            return List.of();
        }
    }

    private static Optional<Path> beside(Path study, String name) {
        try {
            return Optional.of(study.resolveSibling(name.replace('\\', '/')));
        } catch (InvalidPathException noSuchFile) {
            return Optional.empty();
        }
    }
}
