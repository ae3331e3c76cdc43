package org.betawall.io.output;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;

/**
 * A study as it goes with its results: one text that needs no option and no file, but for tables that are too large for it.
 * Its heading has a checksum, so that a copy which someone has edited is theirs, and is never replaced.
 *
 * @param command the command that answers it
 * @param body the TOML below the heading
 * @param beside the tables that are too large for the text, by the names of the files in which it looks for them
 */
public record PortableStudy(String command, String body, Map<String, byte[]> beside) {
    private static final Pattern NAME = Pattern.compile("study-[a-z]+(-[0-9]+)?\\.toml");
    private static final Pattern HEADING = Pattern.compile(
            "# A copy of a study, with its settings and tables, written by betawall \\(checksum ([0-9a-f]{8})\\)\\.\n# .*\n");

    /** A copy of a copy gets one heading. */
    public PortableStudy {
        Matcher heading = HEADING.matcher(body);
        body = heading.lookingAt() ? body.substring(heading.end()) : body;
    }

    /** The name that its file has, unless another file is in the way. */
    public String name() {
        return "study-" + command + ".toml";
    }

    public String text() {
        return "# A copy of a study, with its settings and tables, written by betawall (checksum " + checksum(body)
                + ").\n# To get the same numbers, give this file to: betawall " + command + "\n" + body;
    }

    /** Eight hexadecimal digits that follow from the content. */
    public static String checksum(byte[] content) {
        CRC32 sum = new CRC32();
        sum.update(content);
        return HexFormat.of().toHexDigits((int) sum.getValue());
    }

    static boolean isNameOfOne(String name) {
        return NAME.matcher(name).matches();
    }

    /** Whether a text is a copy as betawall wrote it. */
    static boolean isUnedited(String text) {
        Matcher heading = HEADING.matcher(text);
        return heading.lookingAt() && heading.group(1).equals(checksum(text.substring(heading.end())));
    }

    private static String checksum(String text) {
        return checksum(text.getBytes(StandardCharsets.UTF_8));
    }
}
