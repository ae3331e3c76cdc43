package org.betawall.io.results;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.io.SerializedString;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import org.betawall.input.Numbers;
import org.betawall.input.Words;
import org.betawall.io.Column;
import org.betawall.io.Resource;
import org.betawall.io.RowWriter;

/** A JSON result file, written as it goes, with each row of a table on a line of its own. What is unknown is null. */
final class JsonFile {
    static final int FORMAT_VERSION = 1;

    /** A number gets this many digits: enough to give back what a user typed, and few enough to be written fast. */
    private static final int DIGITS = 9;

    private final JsonGenerator json;

    JsonFile(Writer out) throws IOException {
        json = new JsonFactory().createGenerator(out).setPrettyPrinter(new Layout());
        json.writeStartObject();
    }

    /** Starts a file with the versions of its format and of the program. */
    static JsonFile versioned(Writer out) throws IOException {
        JsonFile file = new JsonFile(out);
        file.field("format_version", FORMAT_VERSION);
        file.field("version", Resource.version());
        return file;
    }

    /** Writes text, a number, a boolean, an enum constant, or maps and iterables of them. */
    void field(String name, Object value) throws IOException {
        json.writeFieldName(name);
        value(value);
    }

    /** Starts a list of objects with these keys. Closing the returned rows ends the list. */
    Rows rows(String name, List<String> keys) throws IOException {
        json.writeArrayFieldStart(name);
        return new Rows(keys);
    }

    <T> void table(String name, List<Column<T>> columns, List<T> items) throws IOException {
        try (Rows rows = rows(name, Column.names(columns))) {
            for (T item : items) {
                Column.write(columns, item, List.of(rows));
            }
        }
    }

    void finish() throws IOException {
        json.writeEndObject();
        json.writeRaw('\n');
        json.flush();
    }

    private void value(Object value) throws IOException {
        if (value instanceof Map<?, ?> map) {
            json.writeStartObject();
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                field(String.valueOf(entry.getKey()), entry.getValue());
            }
            json.writeEndObject();
        } else if (value instanceof Iterable<?> items) {
            json.writeStartArray();
            for (Object item : items) {
                value(item);
            }
            json.writeEndArray();
        } else if (value instanceof Double number) {
            number(Numbers.significant(number, DIGITS));
        } else if (value instanceof Number whole) {
            json.writeNumber(whole.longValue());
        } else if (value instanceof Boolean flag) {
            json.writeBoolean(flag);
        } else {
            json.writeString(value instanceof Enum<?> constant ? Words.of(constant) : value.toString());
        }
    }

    private void number(String digits) throws IOException {
        if (digits.isEmpty()) {
            json.writeNull();
        } else {
            json.writeNumber(digits);
        }
    }

    /** The rows of one table. */
    final class Rows implements RowWriter {
        private final List<SerializedString> keys;
        private Map<String, ?> extras = Map.of();
        private int next;

        private Rows(List<String> keys) {
            this.keys = keys.stream().map(SerializedString::new).toList();
        }

        /** Gives the next row these fields as well. */
        void extend(Map<String, ?> fields) {
            extras = fields;
        }

        @Override
        public void text(String value) throws IOException {
            key();
            json.writeString(value);
        }

        @Override
        public void number(String digits) throws IOException {
            key();
            JsonFile.this.number(digits);
        }

        @Override
        public void endRow() throws IOException {
            for (Map.Entry<String, ?> extra : extras.entrySet()) {
                field(extra.getKey(), extra.getValue());
            }
            json.writeEndObject();
            extras = Map.of();
            next = 0;
        }

        @Override
        public void close() throws IOException {
            json.writeEndArray();
        }

        private void key() throws IOException {
            if (next == 0) {
                json.writeStartObject();
            }
            json.writeFieldName(keys.get(next++));
        }
    }

    /** Starts a new line for each entry of the top two levels, and for each item of a list in the study, such as a wall. */
    private static final class Layout extends MinimalPrettyPrinter {
        @Override
        public void beforeObjectEntries(JsonGenerator json) throws IOException {
            indent(json, 0);
        }

        @Override
        public void beforeArrayValues(JsonGenerator json) throws IOException {
            indent(json, 0);
        }

        @Override
        public void writeObjectEntrySeparator(JsonGenerator json) throws IOException {
            json.writeRaw(',');
            indent(json, 0);
        }

        @Override
        public void writeArrayValueSeparator(JsonGenerator json) throws IOException {
            writeObjectEntrySeparator(json);
        }

        @Override
        public void writeEndObject(JsonGenerator json, int entries) throws IOException {
            close(json, entries, '}');
        }

        @Override
        public void writeEndArray(JsonGenerator json, int entries) throws IOException {
            close(json, entries, ']');
        }

        private static void close(JsonGenerator json, int entries, char bracket) throws IOException {
            if (entries > 0) {
                indent(json, -1);
            }
            json.writeRaw(bracket);
        }

        private static void indent(JsonGenerator json, int change) throws IOException {
            JsonStreamContext context = json.getOutputContext();
            int depth = context.getNestingDepth();
            if (depth <= 2
                    || (depth == 3
                            && context.inArray()
                            && context.getParent().getParent().inObject())) {
                json.writeRaw("\n" + "  ".repeat(depth + change));
            }
        }
    }
}
