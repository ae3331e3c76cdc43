package org.betawall.io;

import java.nio.file.Path;
import org.betawall.input.InputException;
import org.betawall.io.table.FileText;

/** Reads a text file in whatever encoding an editor or a spreadsheet saved it. */
public final class TextFile {
    private TextFile() {}

    /**
     * Reads a whole file of at most 128 MB.
     *
     * @return the text, without a byte-order mark and with {@code \n} line ends
     * @throws InputException if the file is missing, unreadable, too large or not text; the message names the file
     */
    public static String read(Path file) {
        return FileText.read(file);
    }
}
