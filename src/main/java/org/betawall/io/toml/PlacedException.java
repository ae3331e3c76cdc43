package org.betawall.io.toml;

import java.util.Collection;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.betawall.input.InputException;

/** A fault whose message already gives its file and line. */
final class PlacedException extends InputException {
    private final transient List<String> allowed;

    PlacedException(String message) {
        this(message, List.of());
    }

    PlacedException(String message, Collection<String> allowed) {
        super(message);
        this.allowed = List.copyOf(allowed);
    }

    /** Every key that the table allows, if the fault is an unknown one. */
    List<String> allowed() {
        return allowed;
    }

    /** What {@code reader} gives. A fault of its that has no place yet gets one from {@code place}. */
    static <T> T around(Supplier<T> reader, UnaryOperator<InputException> place) {
        try {
            return reader.get();
        } catch (InputException fault) {
            throw fault instanceof PlacedException ? fault : place.apply(fault);
        }
    }
}
