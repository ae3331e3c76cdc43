package org.betawall.io;

import java.nio.file.Path;
import org.betawall.input.InputException;
import org.betawall.io.table.FileText;

/** Reads a text file in whatever encoding an editor or a spreadsheet saved it. */
public final class TextFile {
    private TextFile() {}

    /**
     * Reads a whole file of at most 128 MB. A file that is not Unicode is read as Windows-1252, unless one of its first
     * lines names another encoding, as in {@code # encoding: windows-1250}.
     *
     * @return the text, without a byte-order mark and with {@code \n} line ends
     * @throws InputException if the file is missing, unreadable, too large or not text; the message names the file
     */
    public static String read(Path file) {
        return FileText.read(file).text();
    }
}
