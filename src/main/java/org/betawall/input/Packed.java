package org.betawall.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/**
 * Reads the text files that are packed in the program's jar.
 *
 * <p>Internal: it may change in any release.
 *
 * @hidden
 */
public final class Packed {
    private Packed() {}

    /**
     * Returns a packed file as UTF-8 text.
     *
     * @param owner the class in whose package a relative name is looked up
     * @param name the file's name, or a path from the jar's root that starts with a slash
     * @throws NullPointerException if there is no such file
     * @throws IllegalStateException if the file cannot be read
     */
    public static String text(Class<?> owner, String name) {
        try (InputStream in = open(owner, name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new IllegalStateException("the jar is damaged: " + name + " cannot be read", e);
        }
    }

    /** Opens a packed file, which is named as for {@link #text}. */
    public static InputStream open(Class<?> owner, String name) throws IOException {
        String path = name.startsWith("/") ? name : owner.getPackageName().replace('.', '/') + "/" + name;
        // The class's own method would first search every module of Java itself.
        InputStream in = owner.getModule().getResourceAsStream(path);
        return Objects.requireNonNull(in == null ? owner.getResourceAsStream(name) : in, name);
    }
}
