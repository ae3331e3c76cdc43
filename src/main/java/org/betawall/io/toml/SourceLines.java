package org.betawall.io.toml;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The lines of a TOML text. The parser is not given the blank lines and the comments between values, since its time on a
 * run of them grows much faster than their number.
 */
final class SourceLines {
    /** A comment, a string that ends on its line, or the quotes that open a string of several lines. */
    private static final Pattern QUOTED = Pattern.compile("#.*+|'{3}|\"{3}|'[^']*+'|\"(?:[^\"\\\\]++|\\\\.)*+\"");

    private static final Pattern END_OF_LITERAL = Pattern.compile("'{3,5}");
    private static final Pattern END_OF_BASIC = Pattern.compile("\\G(?:[^\"\\\\]++|\\\\.?|\"(?!\"\"))*+\"{3,5}");

    private final List<String> kept = new ArrayList<>();
    private final List<Integer> numbers = new ArrayList<>();

    SourceLines(String text) {
        String open = "";
        int number = 0;
        for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
            String line = lines.next();
            number++;
            if (!open.isEmpty() || !(line.isBlank() || line.stripLeading().startsWith("#"))) {
                kept.add(line);
                numbers.add(number);
                open = openAfter(line, open);
            }
        }
    }

    /** The text for the parser. */
    String text() {
        return String.join("\n", kept) + "\n";
    }

    /** The number in the file of a line of {@link #text}. Both count from 1. */
    int number(int parsed) {
        return numbers.isEmpty() ? 1 : numbers.get(Math.min(parsed, numbers.size()) - 1);
    }

    /** A line of {@link #text}; the last one for a place past its end. */
    String line(int parsed) {
        return kept.isEmpty() ? "" : kept.get(Math.min(parsed, kept.size()) - 1);
    }

    /** The quotes of the string that is still open at the end of a line, given those at its start; empty for none. */
    private static String openAfter(String line, String before) {
        String open = before;
        int at = 0;
        while (true) {
            Pattern wanted = switch (open) {
                case "" -> QUOTED;
                case "\"\"\"" -> END_OF_BASIC;
                default -> END_OF_LITERAL;
            };
            Matcher found = wanted.matcher(line);
            if (!found.find(at)) {
                return open;
            }
            at = found.end();
            open = open.isEmpty() && found.group().matches("'{3}|\"{3}") ? found.group() : "";
        }
    }
}
