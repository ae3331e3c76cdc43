package org.betawall.workbench;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.betawall.io.toml.Section;
import org.betawall.io.toml.Value;
import org.betawall.masonry.FitMethod;
import org.betawall.masonry.Grouting;
import org.betawall.masonry.WallTest;
import org.betawall.masonry.WallTests;
import org.betawall.masonry.modelerror.TestSets;
import org.betawall.study.Goal;
import org.betawall.study.WallStudy;

/**
 * The controls for the wall tests and their analysis.
 *
 * @param tree the study's tables as they are now, as {@code start} holds those before the page changed them
 */
record TestControls(WallStudy study, Section tree, Section start) {
    private static final String FIT = "model_error.fit.";

    /** {@code givenErrors} makes the fields for a study that fits no model error. */
    List<Map<String, Object>> all(Supplier<Map<String, Object>> givenErrors) {
        if (!fitsAnError()) {
            return List.of(
                    Control.note("The study gives its model error, test over predicted, so it uses no wall tests."),
                    givenErrors.get());
        }
        WallTests all = study.modelErrors()
                .unfiltered()
                .or(study.modelErrors()::ownTests)
                .orElseGet(WallTests::dillon);
        return List.of(
                since(),
                analysis(),
                series(all),
                sets(),
                Control.of(
                        "upload",
                        FIT + "tests",
                        "Drop a table of tests to add to them",
                        Map.of("title", "Sets of tests", "drops", List.of(FIT + "without_series"))));
    }

    private boolean fitsAnError() {
        Set<Grouting> groups = new HashSet<>(study.wallsByGrouting().keySet());
        study.goal().filter(Goal::isMatch).ifPresent(match -> groups.add(Grouting.FULL));
        return study.models().stream()
                .map(study::truthFor)
                .anyMatch(model -> groups.stream()
                        .anyMatch(
                                group -> study.modelErrors().given(model, group).isEmpty()));
    }

    /** The year joins any condition that the study has of its own. */
    private Map<String, Object> since() {
        String own =
                key(start, "where").map(where -> "(" + where.text() + ") * ").orElse("");
        Map<String, Object> field = Control.number(FIT + "where", "Only tests since", DoubleStream.empty(), 1);
        return Control.with(
                field,
                Map.of(
                        "blank",
                        "year",
                        "before",
                        own.isEmpty() ? "year >= " : own + "(year >= ",
                        "after",
                        own.isEmpty() ? "" : ")"));
    }

    private Map<String, Object> analysis() {
        Optional<FitMethod.Analysis> named = key(tree, "analysis").map(value -> FitMethod.Analysis.parse(value.text()));
        List<List<String>> options = new ArrayList<>();
        if (key(start, "analysis").isEmpty()) {
            options.add(List.of("", "the study’s own"));
        }
        Arrays.stream(FitMethod.Analysis.values())
                .forEach(analysis -> options.add(List.of(analysis.word(), analysis.word())));
        Map<String, Object> choice = Control.choice(
                FIT + "analysis",
                "Analysis",
                named.map(FitMethod.Analysis::word).orElse(""),
                options);
        return Control.with(
                choice,
                Map.of("note", named.map(FitMethod.Analysis::description).orElse("")));
    }

    /** A switch for each series. One that another filter has emptied says so. */
    private Map<String, Object> series(WallTests all) {
        List<WallTest> used = study.modelErrors().tests();
        Map<String, Long> kept = used.stream().collect(Collectors.groupingBy(WallTest::series, Collectors.counting()));
        List<List<String>> options = new ArrayList<>();
        all.tests().stream()
                .collect(Collectors.groupingBy(WallTest::series, LinkedHashMap::new, Collectors.toList()))
                .forEach((series, tests) -> {
                    String who = tests.stream()
                            .map(WallTest::study)
                            .filter(name -> !name.isBlank())
                            .distinct()
                            .collect(Collectors.joining("; "));
                    String label = series.endsWith(who)
                            ? series
                            : who + " ("
                                    + series.substring(series.lastIndexOf(':') + 1)
                                            .strip() + ")";
                    options.add(List.of(series, label, kept.getOrDefault(series, 0L) + " of " + tests.size()));
                });
        return Control.of(
                "switches",
                FIT + "without_series",
                "Test series",
                Map.of(
                        "value",
                        names(key(tree, "without_series")),
                        "options",
                        options,
                        "inverted",
                        true,
                        "note",
                        used.size() + " of " + all.tests().size() + " tests"));
    }

    private Map<String, Object> sets() {
        List<String> used = sets(tree);
        List<List<String>> options =
                new ArrayList<>(List.of(List.of("dillon", "Dillon (2015)", ""), List.of("davis", "Davis (2008)", "")));
        Stream.concat(sets(start).stream(), used.stream())
                .distinct()
                .filter(name -> TestSets.bundled(name).isEmpty())
                .forEach(name -> options.add(List.of(name, name, "")));
        return Control.of(
                "switches",
                FIT + "tests",
                "Sets of tests",
                Map.of(
                        "value",
                        used,
                        "options",
                        options,
                        "note",
                        String.join(", ", used),
                        "drops",
                        List.of(FIT + "without_series")));
    }

    private static List<String> sets(Section study) {
        List<String> named = names(key(study, "tests").or(() -> key(study, "tests_file"))).stream()
                .map(name -> TestSets.bundled(name)
                        .map(set -> set.name().replaceFirst("-.*", ""))
                        .orElse(name))
                .toList();
        return named.isEmpty() ? List.of("dillon") : named;
    }

    private static List<String> names(Optional<Value> list) {
        return list.map(Value::items).orElse(List.of()).stream()
                .map(Value::name)
                .toList();
    }

    private static Optional<Value> key(Section study, String key) {
        return study.section("model_error")
                .flatMap(errors -> errors.section("fit"))
                .flatMap(fit -> fit.find(key));
    }
}
