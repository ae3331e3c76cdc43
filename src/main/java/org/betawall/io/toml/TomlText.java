package org.betawall.io.toml;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/** Parses TOML into {@link Section}s. */
public final class TomlText {
    private static final int DEEPEST = 32;
    private static final int LONGEST_QUOTE = 100;

    private final String file;
    private final List<String> lines;

    private TomlText(String file, String text) {
        this.file = file;
        this.lines = text.lines().toList();
    }

    /** The top table of the text; {@code file} names it in messages. */
    public static Section parse(String file, String text) {
        TomlText reader = new TomlText(file, text);
        TomlParseResult parsed;
        try {
            parsed = Toml.parse(text);
        } catch (StackOverflowError tooDeep) {
            throw reader.tooDeep(1);
        }
        if (parsed.hasErrors()) {
            throw reader.syntaxFault(parsed.errors().get(0));
        }
        return reader.section(parsed, "", 1, 0);
    }

    private Section section(TomlTable table, String name, int line, int depth) {
        List<Value> values = new ArrayList<>();
        table.entrySet().forEach(entry -> {
            int at = line(table.inputPositionOf(List.of(entry.getKey())), line);
            values.add(value(name, entry.getKey(), entry.getValue(), at, depth + 1));
        });
        values.sort(Comparator.comparingInt(Value::line));
        return new Section(file, line, name, values);
    }

    private Value value(String owner, String key, Object parsed, int line, int depth) {
        if (depth > DEEPEST) {
            throw tooDeep(line);
        }
        if (parsed instanceof TomlTable table) {
            return new Value(
                    file, line, owner, key, section(table, owner.isEmpty() ? key : owner + "." + key, line, depth));
        }
        if (parsed instanceof TomlArray array) {
            List<Value> items = new ArrayList<>();
            for (int i = 0; i < array.size(); i++) {
                items.add(value(owner, key, array.get(i), line(array.inputPositionOf(i), line), depth + 1));
            }
            return new Value(file, line, owner, key, items);
        }
        // The text of a multi-line string starts below its opening quotes, if nothing follows them.
        boolean startsBelow = parsed instanceof String && source(line).matches("[^'\"]*('''|\"\"\")");
        return new Value(file, startsBelow ? line + 1 : line, owner, key, parsed);
    }

    private PlacedException syntaxFault(TomlParseError error) {
        int line = error.position().line();
        String source = source(line).strip();
        String hint = source.matches(".*[=\\[ ]\\s*-?[0-9]+,[0-9].*")
                ? ". Decimals take a point, as in 0.75"
                : source.matches(".*[\u2018\u2019\u201c\u201d].*")
                        ? ". Quotes must be straight, not curly"
                        : source.matches(".*=\\s*\".*\\\\.*") ? ". A path with backslashes goes in single quotes" : "";
        String quote = source.length() > LONGEST_QUOTE ? source.substring(0, LONGEST_QUOTE) + "..." : source;
        return new PlacedException(file + ":" + line + ": not valid TOML at column "
                + error.position().column() + " of `" + quote + "`: " + error.getMessage() + hint);
    }

    private PlacedException tooDeep(int line) {
        return new PlacedException(file + ":" + line + ": lists and tables are nested more than " + DEEPEST + " deep");
    }

    private String source(int line) {
        return line <= lines.size() ? lines.get(line - 1) : "";
    }

    private static int line(@Nullable TomlPosition position, int fallback) {
        return position == null ? fallback : position.line();
    }
}
