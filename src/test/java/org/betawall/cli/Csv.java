package org.betawall.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** Reads a result table back, for tests. */
final class Csv {
    private static final Pattern COMMA = Pattern.compile(",(?=(?:[^\"]*\"[^\"]*\")*[^\"]*$)");

    private Csv() {}

    /** The cells of one column, without their quotation marks. */
    static List<String> texts(Path file, String column) {
        try {
            List<List<String>> rows = Files.readAllLines(file).stream()
                    .map(line -> List.of(COMMA.split(line, -1)))
                    .toList();
            int index = rows.get(0).indexOf(column);
            return rows.stream()
                    .skip(1)
                    .map(row -> row.get(index).replace("\"", ""))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static double[] numbers(Path file, String column) {
        return texts(file, column).stream()
                .mapToDouble(text -> text.isEmpty() ? Double.NaN : Double.parseDouble(text))
                .toArray();
    }
}
