package org.betawall.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.betawall.input.InputException;
import org.betawall.io.table.FileText;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextFileTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "UTF-8,false",
        "UTF-8,true",
        "UTF-16LE,false",
        "UTF-16LE,true",
        "UTF-16BE,false",
        "UTF-16BE,true",
        "UTF-32LE,true",
        "UTF-32BE,true",
        "windows-1252,false"
    })
    void everyEncodingAndLineEndGivesTheSameText(Charset charset, boolean marked) throws IOException {
        String saved = (marked ? "\uFEFF" : "") + "f’m\r\nMüller\rmm²\n";

        assertThat(TextFile.read(Files.writeString(folder.resolve("a"), saved, charset)))
                .isEqualTo("f’m\nMüller\nmm²\n");
    }

    @Test
    void aReplacementCharacterInSoundUtf8IsKept() throws IOException {
        assertThat(TextFile.read(Files.writeString(folder.resolve("a"), "é\uFFFD")))
                .isEqualTo("é\uFFFD");
    }

    @Test
    void whatIsNoTextFileIsRefusedByName() throws IOException {
        assertRefused(folder.resolve("absent.toml"), "no such file");
        assertRefused(folder, "is a folder");
        assertRefused(Files.write(folder.resolve("a.png"), new byte[] {-119, 'P', 'N', 'G', 13, 10, 26, 10}), "binary");
        assertRefused(Files.write(folder.resolve("cut"), new byte[] {-1, -2, 'a', 0, 'b'}), "UTF-16LE text is damaged");
    }

    @Test
    void aFilePastTheSizeLimitIsRefused() throws IOException {
        Path file = folder.resolve("large.csv");
        try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
            sparse.setLength(FileText.MOST_BYTES + 1L);
        }

        assertRefused(file, "limit of 128 MB");
    }

    private static void assertRefused(Path file, String cause) {
        assertThatThrownBy(() -> TextFile.read(file))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(file.toString(), cause);
    }
}
