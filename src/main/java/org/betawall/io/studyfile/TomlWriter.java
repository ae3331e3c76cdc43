package org.betawall.io.studyfile;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.betawall.io.toml.Value;

/** Writes values as TOML that reads back to the same values. */
final class TomlWriter {
    private static final Pattern BARE_KEY = Pattern.compile("[A-Za-z0-9_-]+");

    /** What text between triple apostrophes cannot hold. */
    private static final Pattern NEEDS_ESCAPES = Pattern.compile("'{3}|'\\z|[\\p{Cntrl}&&[^\\n\\t]]");

    private TomlWriter() {}

    static String key(String key) {
        return BARE_KEY.matcher(key).matches() ? key : quoted(key);
    }

    /** The value on one line. */
    static String line(Value value) {
        if (value.isSection()) {
            return value.section().values().stream()
                    .map(entry -> key(entry.key()) + " = " + line(entry))
                    .collect(Collectors.joining(", ", "{ ", " }"));
        }
        if (value.isList()) {
            return value.items().stream().map(TomlWriter::line).collect(Collectors.joining(", ", "[", "]"));
        }
        if (value.content() instanceof Double number && !Double.isFinite(number)) {
            return number.toString().replace("Infinity", "inf").replace("NaN", "nan");
        }
        return value.isText() ? quoted(value.text()) : value.content().toString();
    }

    /** Text of several lines as those lines, where TOML allows it. */
    static String block(String text) {
        String marks = "'".repeat(3);
        return text.contains("\n") && !NEEDS_ESCAPES.matcher(text).find() ? marks + "\n" + text + marks : quoted(text);
    }

    static String quoted(String text) {
        return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)).replace("\u007f", "\\u007f") + '"';
    }
}
