package org.betawall.io.output;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.zip.CRC32;

/**
 * What a JSON result file says of the files beside it.
 *
 * @param tables the keys of the first row of each of its lists
 * @param study a checksum of each part of its study; empty if it has none
 */
record ResultJson(Map<String, List<String>> tables, Map<String, Long> study) {
    /** The command line may replace these, so two commands on one study may differ in them. */
    private static final Set<String> OPTIONS = Set.of("simulation", "calibration");

    /** A study that has one of these is not a study that lacks it. */
    private static final Set<String> OPTIONAL = Set.of("limit_state", "true_model");

    /** A comparison works these out for itself, whatever its study says. */
    private static final Set<String> CHOSEN_BY_COMPARE = Set.of("models", "true_model", "equations");

    /** As much as can be read. */
    static ResultJson read(Path file) {
        ResultJson found = new ResultJson(new HashMap<>(), new HashMap<>());
        try (InputStream in = Files.newInputStream(file);
                JsonParser json = new JsonFactory().createParser(in)) {
            json.nextToken();
            for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
                JsonToken start = json.nextToken();
                if (start == JsonToken.START_ARRAY) {
                    found.tables.put(key, columns(json));
                } else if (start == JsonToken.START_OBJECT && key.equals("study")) {
                    found.addParts(json, "");
                } else {
                    json.skipChildren();
                }
            }
        } catch (IOException damaged) {
            found.study.clear();
        }
        return found;
    }

    /** Whether it holds the table of that CSV file or workbook. */
    boolean hasTable(String file) {
        return tables.containsKey(key(file));
    }

    List<String> columns(String file) {
        return tables.getOrDefault(key(file), List.of());
    }

    /** Only what both record is compared, since each command lists just the model errors that it used. */
    boolean isOfTheSameStudy(ResultJson other) {
        boolean compares = tables.containsKey("comparison") || other.tables.containsKey("comparison");
        Predicate<String> counts = part -> !OPTIONS.contains(part) && !(compares && CHOSEN_BY_COMPARE.contains(part));
        return !study.isEmpty()
                && !other.study.isEmpty()
                && OPTIONAL.stream()
                        .filter(counts)
                        .allMatch(part -> study.containsKey(part) == other.study.containsKey(part))
                && study.entrySet().stream()
                        .filter(part -> counts.test(part.getKey()))
                        .allMatch(part ->
                                part.getValue().equals(other.study.getOrDefault(part.getKey(), part.getValue())));
    }

    private static String key(String file) {
        return file.replaceFirst("\\.(csv|xlsx)$", "").replace('-', '_');
    }

    private static List<String> columns(JsonParser json) throws IOException {
        List<String> columns = new ArrayList<>();
        for (JsonToken row = json.nextToken(); row != JsonToken.END_ARRAY; row = json.nextToken()) {
            if (row == JsonToken.START_OBJECT && columns.isEmpty()) {
                for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
                    columns.add(key);
                    json.nextToken();
                    json.skipChildren();
                }
            } else {
                json.skipChildren();
            }
        }
        return columns;
    }

    /** Each model and grouting of the model error is a part of its own. */
    private void addParts(JsonParser json, String parent) throws IOException {
        for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
            String part = parent + key;
            if (json.nextToken() == JsonToken.START_OBJECT && part.matches("model_error(/[^/]*)?")) {
                addParts(json, part + "/");
            } else {
                addPart(json, part);
            }
        }
    }

    /** Walls in inches cannot be compared with walls in millimetres, so they are another part. */
    private void addPart(JsonParser json, String part) throws IOException {
        CRC32 checksum = new CRC32();
        boolean inInches = false;
        int depth = 0;
        do {
            String text = json.getText();
            inInches |= text.equals("height_in");
            checksum.update((text + ",").getBytes(StandardCharsets.UTF_8));
            if (json.currentToken().isStructStart()) {
                depth++;
            } else if (json.currentToken().isStructEnd()) {
                depth--;
            }
        } while (depth > 0 && json.nextToken() != null);
        study.put(inInches ? part + " in inches" : part, checksum.getValue());
    }
}
