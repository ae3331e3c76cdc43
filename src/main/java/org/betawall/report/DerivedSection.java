package org.betawall.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.betawall.input.Numbers;
import org.betawall.io.Column;
import org.betawall.io.Units;
import org.betawall.io.schedule.DerivedValue;
import org.betawall.masonry.Field;
import org.betawall.masonry.Wall;

/** Shows what followed from the words in which a study's walls are described. */
final class DerivedSection {
    private static final int MOST_WALLS = 24;

    private DerivedSection() {}

    /** Adds a row for each phrase of each wall, and nothing if no wall is described in words. */
    static void addTo(Report report, List<Wall> walls, Units units) {
        List<Wall> described =
                walls.stream().filter(DerivedSection::isDescribed).toList();
        if (described.isEmpty()) {
            return;
        }
        // A design space varies its last keys first, so walls spread over the whole of it show the most phrases.
        int shown = Math.min(MOST_WALLS, described.size());
        List<List<DerivedValue>> rows = new ArrayList<>();
        for (long i = 0; i < shown; i++) {
            rows.addAll(DerivedValue.of(described.get((int) (i * described.size() / shown))).stream()
                    .collect(Collectors.groupingBy(DerivedValue::phrase, LinkedHashMap::new, Collectors.toList()))
                    .values());
        }
        report.paragraph("These values are derived from the way in which the walls are described.");
        report.table(
                List.of(
                        Column.text("Wall", row -> row.get(0).wall().id()),
                        Column.text("As written", row -> row.get(0).phrase()),
                        Column.<List<DerivedValue>>text(
                                "Derived",
                                row -> row.stream()
                                        .map(value -> inWords(value, units))
                                        .collect(Collectors.joining("; ")))),
                rows);
        if (shown < described.size()) {
            report.note("These are " + shown + " of the " + Numbers.grouped(described.size())
                    + " walls that are described in words.");
        }
    }

    private static boolean isDescribed(Wall wall) {
        return Arrays.stream(Field.values())
                .anyMatch(field -> wall.origin(field).isPresent());
    }

    private static String inWords(DerivedValue value, Units units) {
        Field field = value.field();
        return field.stem() + " " + value.amount(units.of(field.unit()))
                + (value.rule().isEmpty() ? "" : " (" + value.rule() + ")");
    }
}
