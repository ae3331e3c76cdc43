package org.betawall.cli;

import java.io.PrintWriter;
import java.util.concurrent.TimeUnit;
import java.util.function.DoubleConsumer;

/** Shows how far a long job has come. It stays hidden for a short job, and where no person is watching. */
final class ProgressBar implements DoubleConsumer, AutoCloseable {
    private static final int WIDTH = 40;
    private static final long QUIET_NANOS = TimeUnit.SECONDS.toNanos(1);

    private final PrintWriter err;
    private final boolean visible;
    private final long start = System.nanoTime();
    private int drawn;

    ProgressBar(PrintWriter err, boolean visible) {
        this.err = err;
        this.visible = visible;
    }

    static String line(double share, long elapsedSeconds) {
        int filled = (int) (share * WIDTH);
        long left = (long) (elapsedSeconds * (1 - share) / Math.max(share, 1e-9));
        String time = left < 120 ? left + " s" : left < 7200 ? left / 60 + " min" : left / 3600 + " h";
        return "[" + "#".repeat(filled) + "-".repeat(WIDTH - filled) + "] " + (int) (100 * share) + "%, about " + time
                + " left";
    }

    @Override
    public synchronized void accept(double share) {
        long elapsed = System.nanoTime() - start;
        if (visible && elapsed > QUIET_NANOS) {
            draw(line(share, TimeUnit.NANOSECONDS.toSeconds(elapsed)));
        }
    }

    @Override
    public synchronized void close() {
        if (drawn > 0) {
            draw("");
        }
    }

    private void draw(String line) {
        err.print("\r" + line + " ".repeat(Math.max(0, drawn - line.length())) + "\r");
        err.flush();
        drawn = line.length();
    }
}
