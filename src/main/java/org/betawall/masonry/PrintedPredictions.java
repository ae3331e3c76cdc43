package org.betawall.masonry;

import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Tests whose source prints its predictions, but too little of each wall to make others. Run no model on these walls:
 * every field outside {@code known} holds a default, not the wall's value.
 *
 * @param tests the walls and their measured strengths
 * @param known the fields that the source prints
 * @param predictions one for every test, under the name of each printed column
 */
public record PrintedPredictions(WallTests tests, Set<Field> known, Map<String, List<Prediction>> predictions) {
    /** Predictions with these values, of which it keeps its own copies. */
    public PrintedPredictions {
        known = Set.copyOf(known);
        Map<String, List<Prediction>> copy = new LinkedHashMap<>();
        predictions.forEach((name, column) -> copy.put(name, List.copyOf(column)));
        predictions = Collections.unmodifiableMap(copy);
    }

    /** The 90 partially grouted walls of Elmapruk and ElGawady, with their two predictions by MSJC 2008. */
    public static PrintedPredictions elmapruk() {
        List<BundledRow> rows = BundledRow.read("elmapruk-walls.csv");
        Set<Field> known =
                EnumSet.of(Field.HEIGHT, Field.LENGTH, Field.THICKNESS, Field.FM, Field.SHEAR_SPAN, Field.AXIAL_LOAD);
        Map<String, List<Prediction>> predictions = new LinkedHashMap<>();
        for (String column : List.of("vn1", "vn2")) {
            predictions.put(
                    "printed-" + column,
                    rows.stream()
                            .map(row -> new Prediction(test(row, known), row.number(column + "_kn")))
                            .toList());
        }
        WallTests tests = new WallTests(
                "elmapruk",
                "Elmapruk and ElGawady, Tables 1 and 2",
                rows.stream().map(row -> test(row, known)).toList(),
                List.of(),
                List.of(
                        WallTests.TRANSCRIBED,
                        "Net areas and steel are not printed, so only the paper's own predictions are assessed: MSJC"
                                + " 2008 on the net area (printed-vn1) and on the face shells (printed-vn2).",
                        "For Matsumura's 51 walls the paper lets he/L pass 1 in the masonry term and applies the cap"
                                + " only from he/L = 1 up, neither of which is MSJC."));
        return new PrintedPredictions(tests, known, predictions);
    }

    private static WallTest test(BundledRow row, Set<Field> known) {
        return row.test(row.wall(known), row.text("study"));
    }
}
