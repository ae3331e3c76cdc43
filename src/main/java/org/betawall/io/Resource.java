package org.betawall.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** Text that is packed with the program. */
public final class Resource {
    private Resource() {}

    /** By a name within this package, or by a path that starts with a slash. */
    public static String text(String name) {
        try (InputStream in = Objects.requireNonNull(Resource.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new IllegalStateException("the jar is damaged: " + name + " cannot be read", e);
        }
    }

    /** The program's version. */
    public static String version() {
        return text("version.txt").strip();
    }
}
