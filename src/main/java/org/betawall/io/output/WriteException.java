package org.betawall.io.output;

import java.io.IOException;
import java.nio.file.Path;
import org.betawall.io.FileFaults;

/** A result file could not be written. The message is whole: the file, the cause, and the state of the earlier results. */
public final class WriteException extends IOException {
    private final boolean leftOldResults;

    public WriteException(Path file, IOException cause) {
        this("could not write " + file + ": " + FileFaults.reason(cause) + ".", cause, true);
    }

    private WriteException(String message, IOException cause, boolean leftOldResults) {
        super(message, cause);
        this.leftOldResults = leftOldResults;
    }

    /** Whether the earlier results are as they were. */
    public boolean leftOldResults() {
        return leftOldResults;
    }

    @Override
    public String getMessage() {
        return super.getMessage() + (leftOldResults ? " Earlier results are unchanged." : "");
    }

    WriteException leavingOldResultsAs(Path pattern) {
        return new WriteException(
                super.getMessage() + " Not all of the earlier results could be put back; the rest are named " + pattern
                        + " until the next command on this folder completes the new ones.",
                this,
                false);
    }
}
