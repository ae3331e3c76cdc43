package org.betawall.io.table;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.betawall.input.InputException;
import org.betawall.io.FileFaults;

/**
 * The text of a file, in whatever encoding an editor or a spreadsheet saved it.
 *
 * @param text without a byte-order mark, and with {@code \n} line ends
 * @param notes what the user should know if the encoding had to be guessed
 */
public record FileText(String text, List<String> notes) {
    public static final int MOST_BYTES = 128 << 20;

    private static final int SNIFFED_BYTES = 4096;
    private static final String BYTE_ORDER_MARK = "\uFEFF";
    private static final String DOS_END_OF_FILE = "\u001A";

    /** UTF-32LE comes first because its mark starts with that of UTF-16LE. */
    private static final List<Charset> MARKED =
            List.of(Charset.forName("UTF-32LE"), Charset.forName("UTF-32BE"), UTF_16LE, UTF_16BE, UTF_8);

    /** Reads a file. One that is missing, unreadable, too large or not text is refused with a message that names it. */
    public static FileText read(Path file) {
        return decode(file, bytes(file));
    }

    /** The size of a file in bytes; 0 for a pipe, and for a file that {@link #read} would not find. */
    public static long size(Path file) {
        return file.toFile().isFile() ? file.toFile().length() : 0;
    }

    /** Reads a file of any kind, within the same limit. */
    public static byte[] bytes(Path file) {
        return FileScope.content(file).orElseGet(() -> fromDisk(file));
    }

    private static byte[] fromDisk(Path file) {
        if (Files.isDirectory(file)) {
            throw new InputException(file + ": this is a folder; expected a file");
        }
        try (InputStream in = Files.newInputStream(file)) {
            // A pipe has no size, so the read is bounded too.
            if (Files.size(file) <= MOST_BYTES) {
                byte[] bytes = in.readNBytes(MOST_BYTES);
                if (in.read() < 0) {
                    return bytes;
                }
            }
        } catch (IOException e) {
            throw new InputException("cannot read " + file + ": " + FileFaults.reason(e), e);
        }
        throw new InputException(file + ": the file is larger than the limit of " + (MOST_BYTES >> 20) + " MB");
    }

    static FileText decode(Path file, byte[] bytes) {
        Charset charset = MARKED.stream()
                .filter(candidate -> startsWith(bytes, BYTE_ORDER_MARK.getBytes(candidate)))
                .findFirst()
                .orElseGet(() -> unmarked(bytes));
        String text = new String(bytes, charset);
        List<String> notes = new ArrayList<>();
        if (text.indexOf('\uFFFD') >= 0 && !Arrays.equals(text.getBytes(charset), bytes)) {
            if (!charset.equals(UTF_8) || text.startsWith(BYTE_ORDER_MARK)) {
                throw new InputException(file + ":" + line(text, text.indexOf('\uFFFD')) + ": the " + charset
                        + " text is damaged here; save the file again as UTF-8");
            }
            text = CodePage.decode(file, bytes, notes::add);
        }
        text = text.replace(BYTE_ORDER_MARK, "").replace("\r\n", "\n").replace('\r', '\n');
        text = text.endsWith(DOS_END_OF_FILE) ? text.substring(0, text.length() - 1) : text;
        for (int at = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            if (c < ' ' && (c < '\t' || c > '\r')) {
                throw new InputException(file + ":" + line(text, at) + ": the file holds binary data (character code "
                        + (int) c + "); expected plain text");
            }
        }
        return new FileText(text, List.copyOf(notes));
    }

    static boolean startsWith(byte[] bytes, byte[] start) {
        return bytes.length >= start.length && Arrays.equals(bytes, 0, start.length, start, 0, start.length);
    }

    /** In UTF-16 every other byte of Latin text is 0, which no 8-bit text holds. */
    private static Charset unmarked(byte[] bytes) {
        int length = Math.min(bytes.length, SNIFFED_BYTES);
        int[] zeros = new int[2];
        for (int at = 0; at < length; at++) {
            zeros[at % 2] += bytes[at] == 0 ? 1 : 0;
        }
        if (Math.abs(zeros[0] - zeros[1]) <= length / 8) {
            return UTF_8;
        }
        return zeros[0] > zeros[1] ? UTF_16BE : UTF_16LE;
    }

    static long line(String text, int at) {
        return 1 + text.chars().limit(at).filter(c -> c == '\n').count();
    }
}
