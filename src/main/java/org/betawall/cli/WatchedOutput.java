package org.betawall.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;

/** Stops a long output soon after its reader has gone, as {@code head} does. A PrintWriter alone would write on. */
final class WatchedOutput extends Writer {
    /** Asking for an error flushes the output, so it is done only once in this many characters. */
    private static final int INTERVAL = 1 << 14;

    private final PrintWriter out;
    private long unchecked;

    WatchedOutput(PrintWriter out) {
        this.out = out;
    }

    @Override
    public void write(char[] text, int start, int length) throws IOException {
        out.write(text, start, length);
        unchecked += length;
        if (unchecked >= INTERVAL) {
            flush();
        }
    }

    @Override
    public void flush() throws IOException {
        unchecked = 0;
        if (out.checkError()) {
            throw new IOException("the output is closed");
        }
    }

    @Override
    public void close() throws IOException {
        flush();
    }
}
