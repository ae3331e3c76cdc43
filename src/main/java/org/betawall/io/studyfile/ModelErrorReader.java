package org.betawall.io.studyfile;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.betawall.input.Spelling;
import org.betawall.input.Words;
import org.betawall.io.toml.Section;
import org.betawall.io.toml.Value;
import org.betawall.masonry.ErrorFit;
import org.betawall.masonry.Grouting;
import org.betawall.masonry.Mode;
import org.betawall.masonry.ShearModels;
import org.betawall.masonry.UnitType;
import org.betawall.masonry.WallTests;
import org.betawall.masonry.assessment.TestFilter;
import org.betawall.random.Family;
import org.betawall.random.Variable;
import org.betawall.study.ModelErrors;

/** Reads {@code [model_error]}: the general entries, each model's own, and how to fit the rest. */
final class ModelErrorReader {
    private static final List<String> KEYS = List.of("full", "partial", "sliding", "flexure", "fit");

    /** The limit on a mean model error is high because a test can be over ten times an allowable-stress prediction. */
    private static final double LARGEST_MEAN = 100;

    private final VariableReader variables;

    ModelErrorReader(Sources sources) {
        this.variables = new VariableReader(sources);
    }

    ModelErrors read(Section table, ShearModels models, Function<Value, WallTests> testsFile) {
        Map<String, Map<Grouting, Variable>> own = new HashMap<>();
        for (Value entry : table.without(KEYS).values()) {
            List<String> known = new ArrayList<>(KEYS);
            known.addAll(models.ids());
            if (models.ids().stream().noneMatch(entry.key()::equalsIgnoreCase)) {
                throw entry.fault(Spelling.unknown("key or model", entry.key(), known));
            }
            String id = models.get(entry.key()).id();
            own.put(id, byGrouting("model error of " + id, entry.section().allow("full", "partial")));
        }
        Map<Mode, Variable> modes = new EnumMap<>(Mode.class);
        for (Mode mode : List.of(Mode.SLIDING, Mode.FLEXURE)) {
            table.find(Words.of(mode))
                    .ifPresent(value -> modes.put(mode, error("model error of " + Words.of(mode), value)));
        }
        Optional<Section> fit = table.section("fit")
                .map(section -> section.allow(
                        "distribution",
                        "weighted",
                        "test_cov",
                        "tests_file",
                        "failure_modes",
                        "unit_types",
                        "studies",
                        "without_studies"));
        return new ModelErrors(
                byGrouting("model error", table),
                own,
                modes,
                fit.map(ModelErrorReader::options).orElse(ErrorFit.Options.DEFAULT),
                fit.flatMap(section -> tests(section, testsFile)));
    }

    private Map<Grouting, Variable> byGrouting(String subject, Section table) {
        Map<Grouting, Variable> errors = new EnumMap<>(Grouting.class);
        for (Grouting group : List.of(Grouting.FULL, Grouting.PARTIAL)) {
            table.find(Words.of(group))
                    .ifPresent(
                            value -> errors.put(group, error(subject + ", " + Words.of(group) + " grouting", value)));
        }
        return errors;
    }

    private Variable error(String subject, Value value) {
        return VariableReader.multiplier(
                variables.read(subject, value, PresetTables.Kind.VARIABLES), LARGEST_MEAN, false, value);
    }

    /**
     * The tests to fit the model error to; empty if the study uses all the bundled tests. A file of tests keeps the name
     * that the study gives it, so that the results do not depend on the working folder.
     */
    private static Optional<WallTests> tests(Section fit, Function<Value, WallTests> testsFile) {
        Optional<Value> file = fit.find("tests_file");
        TestFilter filter = new TestFilter(
                list(fit, "failure_modes", Value::text),
                list(fit, "unit_types", value -> value.word(UnitType.class)),
                list(fit, "studies", Value::text),
                list(fit, "without_studies", Value::text));
        boolean filtered = !filter.equals(TestFilter.ALL);
        if (file.isEmpty() && !filtered) {
            return Optional.empty();
        }
        WallTests all = file.map(testsFile).orElseGet(WallTests::dillon);
        String name = file.map(Value::text).orElse(ModelErrors.FITTED.testsName());
        return Optional.of(WallTests.of(
                filtered ? name + ", with " + filter.conditions() : name,
                fit.check(() -> filter.apply(all)).tests()));
    }

    private static <T> List<T> list(Section table, String key, Function<Value, T> item) {
        return table.find(key).map(Value::items).orElse(List.of()).stream()
                .map(item)
                .toList();
    }

    private static ErrorFit.Options options(Section fit) {
        Family family =
                fit.find("distribution").map(value -> value.word(Family.class)).orElse(Family.LOGNORMAL);
        return fit.check(() -> new ErrorFit.Options(family, fit.flag("weighted", false), fit.number("test_cov", 0)));
    }
}
