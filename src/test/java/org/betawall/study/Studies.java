package org.betawall.study;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.betawall.io.StudyFile;
import org.betawall.reliability.Estimate;
import org.betawall.reliability.Method;

/** Studies for tests, written as a user would write them. */
public final class Studies {
    public static final Path REFERENCE = Path.of("configs/reference.toml");

    /** A wall for equations that read little of it. */
    public static final String WALL = """
            [[walls]]
            id = "W"
            height_mm = 2000
            length_mm = 2000
            thickness_mm = 200
            fm_mpa = 10
            axial_load_kn = 100
            """;

    /** A load that is exactly the design strength. */
    public static final String FIXED_LOAD = """
            [[combinations]]
            name = "fixed"
            axial_factor = 1
            loads = [{ name = "shear", factor = 1, distribution = "normal", bias = 1, cov = 0 }]
            """;

    private Studies() {}

    /** The reference study's text, with each of these pieces replaced by the one after it. */
    public static String reference(String... changes) {
        try {
            String text = Files.readString(REFERENCE);
            for (int i = 0; i < changes.length; i += 2) {
                if (!text.contains(changes[i])) {
                    throw new IllegalArgumentException("the reference study has no " + changes[i]);
                }
                text = text.replace(changes[i], changes[i + 1]);
            }
            return text;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The reference study with its model error left to be fitted. */
    public static String fitted() {
        return reference("\nfull = ", "\n# ", "\npartial = ", "\n# ");
    }

    /** Writes {@code study.toml} in the folder. */
    public static Path write(Path folder, String text) {
        try {
            return Files.writeString(folder.resolve("study.toml"), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static WallStudy read(Path folder, String text) {
        return (WallStudy) StudyFile.read(write(folder, text));
    }

    public static List<Cell> cells(Study study, Method method, double tolerance) {
        Settings settings =
                study.settings().withMethod(method).withBetaTolerance(tolerance).withSamples(9_000_000);
        return Simulation.of(study.with(settings)).run().cells();
    }

    public static Estimate first(Study study, Method method) {
        return cells(study, method, 0.01).get(0).estimate();
    }
}
