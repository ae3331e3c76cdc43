package org.betawall.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;

/** Standard output that stops the command once nobody reads it, as in {@code betawall strength walls.csv | head}. */
final class StandardOutput extends OutputStream {
    private final FileOutputStream out = new FileOutputStream(FileDescriptor.out);
    private boolean unread;

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        if (unread) {
            return;
        }
        try {
            out.write(bytes, offset, length);
        } catch (IOException fault) {
            unread = isPipe(fault);
            if (unread) {
                throw new ReaderGone();
            }
            throw fault;
        }
    }

    /** The system's message may be translated, but on Unix a pipe is also known by having no position. */
    private boolean isPipe(IOException fault) {
        try {
            out.getChannel().position();
            return String.valueOf(fault.getMessage()).contains("pipe");
        } catch (IOException noPosition) {
            return true;
        }
    }

    /** An error, so that it passes the writers and the parser, which take every exception for a fault. */
    static final class ReaderGone extends Error {}
}
