package org.betawall.io;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.betawall.input.Spelling;
import org.betawall.io.toml.Section;
import org.betawall.io.toml.Value;
import org.betawall.masonry.Field;
import org.betawall.masonry.ShearModel;
import org.betawall.masonry.ShearModels;
import org.betawall.random.Variable;
import org.betawall.study.FactorGrid;
import org.betawall.study.ReferencePeriod;
import org.betawall.study.WallStudy;

/** Reads the parts of a study that only a study of walls has. */
final class WallStudyReader {
    static final List<String> KEYS = List.of(
            "models",
            "true_model",
            "equations",
            "walls",
            "walls_file",
            "design_space",
            "factors",
            "model_error",
            "combinations",
            "series_system",
            "reference_period",
            "calibration",
            "uncertainty");

    private static final double LARGEST_BIAS = 5;

    private final Section study;
    private final Path file;
    private final Consumer<String> notes;
    private final Sources sources = new Sources();

    WallStudyReader(Section study, Path file, Consumer<String> notes) {
        this.study = study;
        this.file = file;
        this.notes = notes;
    }

    /** The built-in models and the study's {@code [[equations]]}. */
    static ShearModels catalogue(Section study) {
        ShearModels models = ShearModels.builtIn();
        for (Section equation : study.sections("equations")) {
            String id = equation.allow("id", "formula")
                    .get("id", "a name for the equation")
                    .name();
            Value formula = equation.get("formula", "its text, between ''' and '''");
            ShearModels earlier = models;
            models = StudyFile.checkFormula(formula, "equation " + id, () -> earlier.with(id, formula.text()));
        }
        return models;
    }

    /** Completes a builder that has what every study has. */
    WallStudy read(WallStudy.Builder builder) {
        ShearModels catalogue = catalogue(study);
        builder.models(models(catalogue)).seriesSystem(study.flag("series_system", false));
        study.find("true_model").ifPresent(id -> builder.trueModel(id.check(() -> catalogue.get(id.text()))));
        study.section("factors").map(WallStudyReader::factors).ifPresent(builder::factors);
        study.section("variables").map(this::variables).ifPresent(builder::variables);
        study.section("model_error")
                .ifPresent(table -> builder.modelErrors(new ModelErrorReader(sources)
                        .read(table, catalogue, name -> TestTable.read(beside(name), notes))));
        study.get("combinations", "at least one [[combinations]] table, such as preset = \"0.9D + 1.0W\"");
        CombinationReader combinations = new CombinationReader(sources);
        builder.combinations(study.sections("combinations").stream()
                .flatMap(table -> combinations.read(table).stream())
                .toList());
        study.section("reference_period").map(WallStudyReader::period).ifPresent(builder::referencePeriod);
        study.section("calibration").ifPresent(table -> builder.goal(GoalReader.goal(table, sources)));
        Optional<Value> resamples = study.section("uncertainty")
                .flatMap(table -> table.allow("resamples").find("resamples"));
        WallsReader.read(study, this::beside, notes, sources, builder);
        builder.correlations(StudyFile.correlations(
                study,
                name -> WallInput.field(name).map(key -> key.field().key()).orElse(name)));
        WallStudy read = study.check(builder.assumptions(sources.assumptions())::build);
        study.find("correlations").ifPresent(value -> value.check(read::multipliers));
        return resamples
                .map(count -> count.check(() -> builder.resamples(
                                (int) Math.min(Integer.MAX_VALUE, Math.max(-1, count.integer())))
                        .build()))
                .orElse(read);
    }

    private List<ShearModel> models(ShearModels catalogue) {
        List<ShearModel> own =
                catalogue.ids().size() == ShearModels.builtIn().ids().size()
                        ? List.of()
                        : catalogue.ids().stream()
                                .skip(ShearModels.builtIn().ids().size())
                                .map(catalogue::get)
                                .toList();
        if (!study.has("models") && !own.isEmpty()) {
            return own;
        }
        List<ShearModel> models = new ArrayList<>();
        for (Value id : study.get("models", "a list such as [\"msjc-2013\"], or \"all\"")
                .items()) {
            models.addAll(
                    id.text().equalsIgnoreCase("all")
                            ? catalogue.all()
                            : List.of(id.check(() -> catalogue.get(id.text()))));
        }
        own.stream()
                .filter(equation ->
                        models.stream().noneMatch(model -> model.id().equals(equation.id())))
                .filter(equation -> !equation.id().equalsIgnoreCase(study.text("true_model", "")))
                .forEach(equation -> notes.accept(
                        file + ": the equation " + equation.id() + " is not among the models, so it gets no rows"));
        return models;
    }

    private static FactorGrid factors(Section table) {
        table.allow("gamma_g", "phi", "code");
        List<Double> gammaG = table.find("gamma_g").map(Choices::numbers).orElse(List.of(1.0));
        List<Double> phi = table.find("phi").map(Choices::numbers).orElse(List.of());
        return table.check(() -> new FactorGrid(gammaG, phi, table.flag("code", true)));
    }

    private static ReferencePeriod period(Section table) {
        table.allow("years", "convert_to_years");
        return table.check(() -> new ReferencePeriod(
                table.number("years", 50),
                table.get("convert_to_years", "a number of years").number()));
    }

    /** A preset's variables, each under the study's entry for the same field if it has one, and the study's others. */
    private Map<Field, Variable> variables(Section table) {
        Map<Field, Value> entries = new EnumMap<>(Field.class);
        for (Value value : table.without(List.of(Sources.PRESET)).values()) {
            Value earlier = entries.put(field(value), value);
            if (earlier != null) {
                throw value.fault("both " + earlier.key() + " and " + value.key() + " are given; expected one of them");
            }
        }
        for (Value preset : table.find(Sources.PRESET)
                .map(name -> Presets.get(Presets.Kind.MATERIALS, name).values())
                .orElse(List.of())) {
            entries.merge(
                    field(preset),
                    preset,
                    (own, base) -> own.isSection() ? own.holding(own.section().over(base.section())) : own);
        }
        Map<Field, Variable> variables = new EnumMap<>(Field.class);
        VariableReader reader = new VariableReader(sources);
        entries.forEach((field, value) -> variables.put(
                field,
                VariableReader.multiplier(
                        reader.read(field.key(), value, Presets.Kind.VARIABLES),
                        LARGEST_BIAS,
                        field == Field.AXIAL_LOAD,
                        value)));
        return variables;
    }

    private static Field field(Value value) {
        return WallInput.field(value.key())
                .orElseThrow(() -> value.fault(Spelling.unknown(
                        "wall field", value.key(), VariableReader.concat(Field.keys(), List.of(Sources.PRESET)))))
                .field();
    }

    /** A file that the study names, relative to the study's own folder. */
    private Path beside(Value name) {
        try {
            Path path = file.resolveSibling(name.text().replace('\\', '/')).normalize();
            if (Files.isRegularFile(path)) {
                return path;
            }
            throw name.expected("a file, but there is none at " + path);
        } catch (InvalidPathException e) {
            throw name.expected("a file's name");
        }
    }
}
