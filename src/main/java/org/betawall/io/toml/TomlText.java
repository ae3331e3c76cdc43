package org.betawall.io.toml;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;
import org.betawall.input.Numbers;
import org.jspecify.annotations.Nullable;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseOptions;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/** Parses TOML into {@link Section}s. A character that could steer a terminal becomes the text of its escape. */
public final class TomlText {
    private static final int DEEPEST = 32;
    private static final int LONGEST_QUOTE = 100;

    /** The marks that part keys and values. The parser's tree takes up to 700 bytes for each, and the study needs room too. */
    private static final String MARKS = "=,.[]{}\n";

    private static final int BYTES_PER_MARK = 900;

    private static final Pattern UNPRINTABLE =
            Pattern.compile("[\\p{Cc}\\x{202A}-\\x{202E}\\x{2066}-\\x{2069}&&[^\\n\\t]]");

    private final String file;
    private final SourceLines lines;

    private TomlText(String file, String text) {
        this.file = file;
        this.lines = new SourceLines(text);
    }

    /** The top table of the text; {@code file} names it in messages. */
    public static Section parse(String file, String text) {
        TomlText reader = new TomlText(file, text);
        String source = reader.lines.text();
        reader.requireRoom(source, text.length());
        TomlParseResult parsed;
        try {
            parsed = Toml.parse(source, TomlParseOptions.sourceless());
        } catch (StackOverflowError tooDeep) {
            throw reader.tooDeep(1);
        }
        if (parsed.hasErrors()) {
            throw reader.syntaxFault(parsed.errors().get(0));
        }
        return reader.section(parsed, "", 1, 0);
    }

    private void requireRoom(String source, int length) {
        long heap = Runtime.getRuntime().maxMemory();
        long marks = source.chars().filter(c -> MARKS.indexOf(c) >= 0).count();
        if (marks > heap / BYTES_PER_MARK) {
            long limit = (long) ((double) length * heap / BYTES_PER_MARK / marks) / 1000 * 1000;
            throw new PlacedException(
                    file,
                    Value.NO_LINE,
                    "the study has " + Numbers.grouped(length) + " characters; in Java's heap of "
                            + (heap >> 20) + " MB the limit for such a study is " + Numbers.grouped(limit)
                            + ". Put many walls in a walls_file, or give Java more, as in JAVA_OPTS=-Xmx4g");
        }
    }

    /** Here and below, a line is one of the parser's text, and not yet one of the file. */
    private Section section(TomlTable table, String name, int line, int depth) {
        List<Value> values = new ArrayList<>();
        table.entrySet().forEach(entry -> {
            int at = line(table.inputPositionOf(List.of(entry.getKey())), line);
            values.add(value(name, printable(entry.getKey()), entry.getValue(), at, depth + 1));
        });
        values.sort(Comparator.comparingInt(Value::line));
        return new Section(file, depth == 0 ? 1 : lines.number(line), name, values);
    }

    private Value value(String owner, String key, Object parsed, int line, int depth) {
        int number = lines.number(line);
        if (depth > DEEPEST) {
            throw tooDeep(number);
        }
        if (parsed instanceof TomlTable table) {
            return new Value(
                    file, number, owner, key, section(table, owner.isEmpty() ? key : owner + "." + key, line, depth));
        }
        if (parsed instanceof TomlArray array) {
            List<Value> items = new ArrayList<>();
            for (int i = 0; i < array.size(); i++) {
                items.add(value(owner, key, array.get(i), line(array.inputPositionOf(i), line), depth + 1));
            }
            if (items.size() > 1) {
                TomlSlips.inList(lines.line(line), key).ifPresent(advice -> {
                    throw new Value(file, number, owner, key, items).fault(key + ": " + advice);
                });
            }
            return new Value(file, number, owner, key, items);
        }
        if (parsed instanceof String text) {
            // The text of a multi-line string starts below its opening quotes, if nothing follows them.
            boolean startsBelow = lines.line(line).matches("[^'\"]*+('{3}|\"{3})");
            return new Value(
                    file, startsBelow ? number + 1 : number, owner, key, printable(text.replace("\r\n", "\n")));
        }
        return new Value(file, number, owner, key, parsed);
    }

    private PlacedException syntaxFault(TomlParseError error) {
        String source = lines.line(error.position().line());
        int column = error.position().column();
        String hint = TomlSlips.inSyntax(source, Math.min(source.length(), column - 1))
                .map(advice -> ". " + advice)
                .orElse("");
        String quote = source.strip();
        quote = quote.length() > LONGEST_QUOTE ? quote.substring(0, LONGEST_QUOTE) + "..." : quote;
        String cause = Pattern.compile("(?<=line )\\d++")
                .matcher(String.valueOf(error.getMessage()))
                .replaceAll(line -> Integer.toString(lines.number(Math.max(1, Integer.parseInt(line.group())))));
        return new PlacedException(
                file,
                lines.number(error.position().line()),
                printable("not valid TOML at column " + column + " of `" + quote + "`: " + cause + hint));
    }

    private PlacedException tooDeep(int line) {
        return new PlacedException(file, line, "lists and tables are nested more than " + DEEPEST + " deep");
    }

    private static String printable(String text) {
        return UNPRINTABLE
                .matcher(text)
                .replaceAll(found ->
                        "\\\\u" + HexFormat.of().toHexDigits(found.group().charAt(0)));
    }

    private static int line(@Nullable TomlPosition position, int fallback) {
        return position == null ? fallback : position.line();
    }
}
