package org.betawall.input;

import org.jspecify.annotations.Nullable;

/**
 * Input that the user must correct. The message stands alone: it gives the value found and what is expected. The
 * command line prints it without a stack trace and exits with 2.
 */
public class InputException extends IllegalArgumentException {
    public InputException(String message) {
        super(message);
    }

    public InputException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }

    /** The same fault, led by where it was found, such as {@code walls.csv:7}. */
    public InputException at(String place) {
        return new InputException(place + ": " + getMessage(), this);
    }
}
