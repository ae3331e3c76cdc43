package org.betawall.masonry.assessment;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.betawall.masonry.Field;
import org.betawall.masonry.Grouting;
import org.betawall.masonry.Prediction;
import org.betawall.masonry.PrintedPredictions;
import org.betawall.masonry.ShearModel;
import org.betawall.masonry.TestRatios;
import org.betawall.masonry.WallTests;
import org.betawall.statistics.ToleranceLimit;

/**
 * Shear models against wall tests, each of which is taken as an independent, exact strength.
 *
 * @param tests the tests that passed the filter
 * @param limit the proportion and the confidence of the tolerance limits
 * @param rows one for each model and each grouting that has tests
 */
public record Assessment(WallTests tests, ToleranceLimit limit, List<ModelAssessment> rows) {
    /** The groupings that are assessed apart. Ungrouted walls go with the partially grouted. */
    public static final List<Grouting> GROUPS = List.of(Grouting.FULL, Grouting.PARTIAL);

    /** An assessment with these values, which keeps its own copy of the rows. */
    public Assessment {
        rows = List.copyOf(rows);
    }

    /**
     * Runs each model on the tests that pass the filter.
     *
     * @throws org.betawall.input.InputException if the filter is refused, or a model gives no finite number for a wall
     */
    public static Assessment of(WallTests all, List<ShearModel> models, TestFilter filter, ToleranceLimit limit) {
        WallTests tests = filter.apply(all);
        Set<Field> known = EnumSet.allOf(Field.class);
        List<ModelAssessment> rows = new ArrayList<>();
        for (ShearModel model : models) {
            for (Grouting group : groups(tests)) {
                rows.add(ModelAssessment.of(TestRatios.of(model, tests.tests(), group), model, known, limit));
            }
        }
        return new Assessment(tests, limit, rows);
    }

    /**
     * Assesses the predictions that a source prints, on the tests that pass the filter.
     *
     * @throws org.betawall.input.InputException if the filter is refused
     */
    public static Assessment of(PrintedPredictions printed, TestFilter filter, ToleranceLimit limit) {
        WallTests tests = filter.apply(printed.tests());
        List<ModelAssessment> rows = new ArrayList<>();
        printed.predictions().forEach((name, column) -> {
            List<Prediction> kept = column.stream()
                    .filter(prediction -> filter.keeps(prediction.test()))
                    .toList();
            for (Grouting group : groups(tests)) {
                rows.add(ModelAssessment.of(TestRatios.of(name, kept, group), null, printed.known(), limit));
            }
        });
        return new Assessment(tests, limit, rows);
    }

    /** The rows of one grouting. */
    public List<ModelAssessment> rows(Grouting group) {
        return rows.stream().filter(row -> row.grouting() == group.group()).toList();
    }

    /** The groupings that have tests. */
    static List<Grouting> groups(WallTests tests) {
        return GROUPS.stream()
                .filter(group -> tests.tests().stream()
                        .anyMatch(test -> test.wall().grouting().group() == group))
                .toList();
    }
}
