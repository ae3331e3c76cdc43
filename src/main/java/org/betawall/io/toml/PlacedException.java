package org.betawall.io.toml;

import org.betawall.input.InputException;

/** A fault whose message already gives its file and line. */
final class PlacedException extends InputException {
    PlacedException(String message) {
        super(message);
    }
}
