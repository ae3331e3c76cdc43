package org.betawall.io;

import org.betawall.input.Packed;

/** Text that is packed with the program. */
public final class Resource {
    private Resource() {}

    /** By a name within this package, or by a path that starts with a slash. */
    public static String text(String name) {
        return Packed.text(Resource.class, name);
    }

    /** The program's version. */
    public static String version() {
        return text("version.txt").strip();
    }
}
