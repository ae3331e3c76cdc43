package org.betawall.cli;

import java.io.Console;
import java.util.Optional;

/** Tells whether a person is watching. */
final class Terminal {
    private Terminal() {}

    /** Empty when the streams are redirected. */
    static Optional<Console> attached() {
        return Optional.ofNullable(System.console()).filter(Terminal::isTerminal);
    }

    /** JDK 22 to 24 have a console even when the streams are redirected, and add this method to tell. */
    private static boolean isTerminal(Console console) {
        try {
            return (Boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException beforeJdk22) {
            return true;
        }
    }
}
