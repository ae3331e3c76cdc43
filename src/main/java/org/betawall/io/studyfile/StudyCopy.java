package org.betawall.io.studyfile;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.betawall.io.toml.Section;
import org.betawall.io.toml.Value;

/** Writes and reads the two parts that let one text carry a whole study: its {@code [[set]]} and its {@code [[files]]}. */
final class StudyCopy {
    private static final String SETTINGS_COMMENT =
            "\n# These settings take the place of what stands above, as they would after --set.\n";

    private StudyCopy() {}

    /** The settings in a study's text. A dotted name means the same with quotes around it and without. */
    static List<Setting> settings(Section study, String text) {
        List<Setting> settings = new ArrayList<>();
        study.sections(StudySource.SET)
                .forEach(table -> collect(table, "", text.lines().toList(), settings));
        return settings;
    }

    /** The tables in a study's text. */
    static Map<String, byte[]> tables(Section study) {
        Map<String, byte[]> tables = new HashMap<>();
        for (Section table : study.sections(StudySource.FILES)) {
            String name = table.allow("name", "text", "base64")
                    .get("name", "the name by which the study asks for it")
                    .text();
            Value content = table.find("text", "base64")
                    .orElseThrow(() -> table.fault("text (or base64) is missing; expected the table's content"));
            tables.put(
                    name,
                    content.key().equalsIgnoreCase("text")
                            ? content.text().getBytes(StandardCharsets.UTF_8)
                            : decoded(content));
        }
        return tables;
    }

    static String write(StudySource source, Map<String, byte[]> tables) {
        StringBuilder toml = new StringBuilder(withListHeaders(source).stripTrailing()).append('\n');
        Set<String> names = new HashSet<>();
        if (!source.added().isEmpty()) {
            toml.append(SETTINGS_COMMENT);
        }
        for (Setting setting : source.added()) {
            // A table can hold a name only once.
            if (names.isEmpty() || names.contains(setting.name())) {
                toml.append("[[set]]\n");
                names.clear();
            }
            names.add(setting.name());
            toml.append(setting.entry()).append('\n');
        }
        Map<String, byte[]> carried = tables(source.parsed());
        tables.forEach((name, content) -> {
            if (!Arrays.equals(carried.get(name), content)) {
                toml.append(file(name, content, StudyReader.LONGEST_TEXT - toml.length()));
            }
        });
        return toml.toString();
    }

    /** A table in braces is a setting's value. Any other holds the further parts of names. */
    private static void collect(Section table, String prefix, List<String> lines, List<Setting> settings) {
        for (Value value : table.values()) {
            String name = prefix + value.key();
            if (value.isSection() && !isInBraces(value, lines.get(value.line() - 1))) {
                collect(value.section(), name + ".", lines, settings);
            } else {
                settings.add(new Setting(name, new Value(value.file(), value.line(), "", name, value.content())));
            }
        }
    }

    private static boolean isInBraces(Value table, String line) {
        String key = Pattern.quote(table.key().replace("\"", "\\\""));
        return table.key().contains(".") || line.matches("[^=]*" + key + "[\"']?\\s*=\\s*\\{.*");
    }

    /** The text with {@code [set]} and {@code [files]} as lists of tables, since only those can be added to. */
    private static String withListHeaders(StudySource source) {
        List<String> lines = new ArrayList<>(source.text().lines().toList());
        for (String key : StudySource.KEYS) {
            for (Section table : source.parsed().sections(key)) {
                String header = lines.get(table.line() - 1);
                if (!header.strip().startsWith("[")) {
                    throw table.fault("a copy of the study cannot be written; expected " + key
                            + " as a table under its own header, [[" + key + "]]");
                }
                lines.set(table.line() - 1, header.replaceFirst("\\[+[^\\]]*\\]+", "[[" + key + "]]"));
            }
        }
        return String.join("\n", lines);
    }

    private static String file(String name, byte[] content, int room) {
        String text = new String(content, StandardCharsets.UTF_8);
        boolean isText = Arrays.equals(text.getBytes(StandardCharsets.UTF_8), content) && text.indexOf('\0') < 0;
        String entry = isText
                ? "text = " + TomlWriter.block(text.replace("\uFEFF", "").replace("\r\n", "\n"))
                : "base64 = "
                        + TomlWriter.block(
                                Base64.getMimeEncoder(120, new byte[] {'\n'}).encodeToString(content) + "\n");
        String table = "\n[[files]]\nname = " + TomlWriter.quoted(name) + "\n" + entry + "\n";
        return table.length() < room - 1000
                ? table
                : "\n# The table " + TomlWriter.quoted(name)
                        + " is too large to carry here. Keep it beside this file.\n";
    }

    private static byte[] decoded(Value content) {
        try {
            return Base64.getDecoder().decode(content.text().replaceAll("\\s", ""));
        } catch (IllegalArgumentException damaged) {
            throw content.expected("a file's bytes in Base64");
        }
    }
}
