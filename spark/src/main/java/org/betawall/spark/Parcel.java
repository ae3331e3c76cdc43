package org.betawall.spark;

import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.betawall.io.StudyFile;
import org.betawall.io.TextFile;
import org.betawall.io.checkpoint.Fingerprint;
import org.betawall.io.toml.Section;
import org.betawall.io.toml.TomlText;
import org.betawall.io.toml.Value;
import org.betawall.reliability.Budget;
import org.betawall.reliability.Method;
import org.betawall.study.Settings;
import org.betawall.study.Simulation;
import org.jspecify.annotations.Nullable;

/**
 * All that a worker with no shared disk needs to rebuild a simulation.
 *
 * @param path where the driver has the study
 * @param tables by the names that the study gives them
 */
record Parcel(String path, String text, Map<String, byte[]> tables, Options options, String fingerprint)
        implements Serializable {

    static Parcel pack(Path file, Simulation simulation) {
        String text = TextFile.read(file);
        Map<String, byte[]> tables = new HashMap<>();
        try {
            for (String name : tableNames(TomlText.parse(file.toString(), text))) {
                tables.put(name, Files.readAllBytes(file.resolveSibling(name).normalize()));
            }
            return new Parcel(
                    slashed(file.toAbsolutePath().normalize().toString()),
                    text,
                    tables,
                    Options.of(simulation.study().settings()),
                    fingerprint(simulation));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The driver's simulation, or a failure if what is read here differs from it in anything that decides a result. */
    Simulation unpack() throws IOException {
        Path folder = Files.createTempDirectory("betawall");
        Path zip = folder.resolve("study.zip");
        // In a file system of their own the files keep the driver's paths, absolute ones and ".." included.
        try (FileSystem disk = FileSystems.newFileSystem(zip, Map.of("create", true))) {
            Path file = disk.getPath("/").resolve(path);
            Files.writeString(withFolders(file), text);
            for (Map.Entry<String, byte[]> table : tables.entrySet()) {
                Files.write(withFolders(file.resolveSibling(table.getKey()).normalize()), table.getValue());
            }
            Simulation simulation =
                    Simulation.of(StudyFile.read(file, alreadyShown -> {}).with(options.settings()));
            if (!fingerprint(simulation).equals(fingerprint)) {
                throw new IllegalStateException(
                        "a worker's copy of the study differs from the driver's; did a file change as the run began?");
            }
            return simulation;
        } finally {
            Files.deleteIfExists(zip);
            Files.delete(folder);
        }
    }

    private static Iterable<String> tableNames(Section study) {
        Optional<Value> tests = study.section("model_error")
                .flatMap(errors -> errors.section("fit"))
                .flatMap(fit -> fit.find("tests_file"));
        return Stream.concat(study.find("walls_file").stream(), tests.stream())
                .map(name -> slashed(name.text()))
                .toList();
    }

    private static String slashed(String name) {
        return name.replace('\\', '/');
    }

    private static Path withFolders(Path file) throws IOException {
        Files.createDirectories(file.getParent());
        return file;
    }

    private static String fingerprint(Simulation simulation) {
        return Fingerprint.of(simulation.study());
    }

    /** The {@link Settings} as the command line left them, in a form that can be sent. */
    record Options(
            Method method, @Nullable Long samples, @Nullable Double betaTolerance, long seed) implements Serializable {
        static Options of(Settings settings) {
            Budget budget = settings.budget();
            return new Options(
                    settings.method(),
                    settings.samples().isPresent() ? budget.samples() : null,
                    settings.betaTolerance().isPresent() ? budget.betaTolerance() : null,
                    settings.seed());
        }

        Settings settings() {
            return new Settings(
                    method,
                    samples == null ? OptionalLong.empty() : OptionalLong.of(samples),
                    betaTolerance == null ? OptionalDouble.empty() : OptionalDouble.of(betaTolerance),
                    seed);
        }
    }
}
