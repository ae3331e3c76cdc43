package org.betawall.input;

import org.jspecify.annotations.Nullable;

/**
 * Input that the user must correct. The message stands alone: it gives the value found and what is expected. The
 * command line prints it without a stack trace and exits with 2.
 */
public class InputException extends IllegalArgumentException {
    /**
     * Reports bad input.
     *
     * @param message what was found and what is expected, in words for the user
     */
    public InputException(String message) {
        super(message);
    }

    /**
     * Reports bad input that came to light through another exception.
     *
     * @param message what was found and what is expected, in words for the user
     * @param cause the exception behind it, or null
     */
    public InputException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }

    /**
     * Adds the place of the fault to the message.
     *
     * @param place where the fault was found, such as {@code walls.csv:7}
     * @return a new exception whose message starts with the place, and whose cause is this one
     */
    public InputException at(String place) {
        return new InputException(place + ": " + getMessage(), this);
    }
}
