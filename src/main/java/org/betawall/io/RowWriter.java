package org.betawall.io;

import java.io.Closeable;
import java.io.IOException;

/** A table on its way to a file, a cell at a time, so that no format needs the whole table in memory. */
public interface RowWriter extends Closeable {
    /** Text that stays text, whatever it looks like. */
    void text(String value) throws IOException;

    /** A number as {@code Numbers} writes it; empty for none. */
    void number(String digits) throws IOException;

    /** Ends the row, which must have had a cell for each column. */
    void endRow() throws IOException;
}
