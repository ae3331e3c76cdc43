package org.betawall.io.output;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;

/** One line of a table, gathered as characters so that it reaches its file in one call. It is used again for each row. */
public final class Line {
    private char[] characters = new char[512];
    private int length;

    public void add(String text) {
        makeRoom(text.length());
        text.getChars(0, text.length(), characters, length);
        length += text.length();
    }

    public void add(char character) {
        makeRoom(1);
        characters[length++] = character;
    }

    public void replaceLast(char character) {
        characters[length - 1] = character;
    }

    /** Writes the line, and starts another. */
    public void writeTo(Writer out) throws IOException {
        out.write(characters, 0, length);
        length = 0;
    }

    private void makeRoom(int more) {
        if (length + more > characters.length) {
            characters = Arrays.copyOf(characters, 2 * (length + more));
        }
    }
}
