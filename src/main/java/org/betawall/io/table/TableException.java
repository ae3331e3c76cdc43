package org.betawall.io.table;

import org.betawall.input.InputException;
import org.betawall.input.Numbers;

/** A fault in the shape of a table's file. Its message already names the place. */
public final class TableException extends InputException {
    public TableException(String place, String what) {
        super(place + ": " + what);
    }

    public TableException(String place, String what, Exception cause) {
        super(place + ": " + what, cause);
    }

    public static TableException pastLimit(String place, String things, int most) {
        return new TableException(place, "more " + things + " than the limit of " + Numbers.grouped(most));
    }
}
