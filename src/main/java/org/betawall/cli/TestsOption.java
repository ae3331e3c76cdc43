package org.betawall.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.betawall.input.InputException;
import org.betawall.input.Spelling;
import org.betawall.input.Words;
import org.betawall.io.StudyFile;
import org.betawall.io.TestTable;
import org.betawall.io.WallTable;
import org.betawall.masonry.FitMethod;
import org.betawall.masonry.FitMethod.LowerBound;
import org.betawall.masonry.PrintedPredictions;
import org.betawall.masonry.UnitType;
import org.betawall.masonry.Wall;
import org.betawall.masonry.WallFormula;
import org.betawall.masonry.WallTests;
import org.betawall.masonry.assessment.TestFilter;
import org.betawall.masonry.modelerror.TestSets;
import org.betawall.study.WallStudy;
import org.betawall.study.WeightedWall;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The wall tests that a command works on, and the filters on them. */
final class TestsOption {
    private static final List<String> BUNDLED = List.of("dillon", "dillon-2015", "davis", "davis-2008", "elmapruk");

    @Parameters(
            arity = "0..*",
            paramLabel = "TESTS",
            description = "Tables of tests (CSV, TSV or .xlsx), or bundled ones: dillon (the default), davis or"
                    + " elmapruk (printed predictions only). Several are pooled.")
    private List<Path> sources = new ArrayList<>();

    @Option(
            names = "--failure-mode",
            paramLabel = "MODE",
            split = ",",
            description = "Keep these modes only, each in full: shear, shear-flexure, sliding, ...")
    private List<String> failureModes = new ArrayList<>();

    @Option(names = "--unit-type", paramLabel = "concrete|clay", split = ",", description = "Keep these units only.")
    private List<String> unitTypes = new ArrayList<>();

    @Option(
            names = "--study",
            paramLabel = "NAME",
            split = ",",
            description = "Keep the studies whose name holds this.")
    private List<String> studies = new ArrayList<>();

    @Option(names = "--without-study", paramLabel = "NAME", split = ",", description = "Leave such studies out.")
    private List<String> withoutStudies = new ArrayList<>();

    @Option(
            names = "--where",
            paramLabel = "FORMULA",
            description = "Keep the tests for which this formula of the wall and the year is not 0, in N, mm and MPa.")
    private @Nullable String condition;

    @Option(
            names = "--disputed",
            arity = "1",
            paramLabel = "true|false",
            description = "Whether to keep the tests that are marked as disputed. Default: true.")
    private @Nullable Boolean disputed;

    @Option(
            names = "--like",
            paramLabel = "WALLS",
            description = "Keep the tests that are like the walls of this study or table, in unit type and in having"
                    + " horizontal steel.")
    private @Nullable Path like;

    @Mixin
    private final CommandSpec tables = TableOptions.mixin();

    /** Whether the tests are Elmapruk's alone, on which no model can be run. */
    boolean isPrinted() {
        return sources.size() == 1 && bundledName(sources.get(0)).equals("elmapruk");
    }

    /** Whether the options amount to the keys {@code tests} or {@code where} of a study. */
    boolean isPooledOrConditioned() {
        return sources.size() > 1 || condition != null;
    }

    /** The method with {@code --disputed} and {@code --like} laid over it. */
    FitMethod applyTo(FitMethod method) {
        if (method.likeForLike() && like == null) {
            throw new InputException("the analysis like-for-like needs walls to compare the tests with; expected"
                    + " --like and a study or a table of walls");
        }
        FitMethod changed = disputed == null ? method : method.withDisputed(disputed);
        return like == null ? changed : changed.withLikeForLike(true);
    }

    /** The tests that pass every filter, and that the method uses. */
    WallTests read(FitMethod method, Consumer<String> notes) {
        return TableOptions.read(
                tables,
                notes,
                () -> choose(
                        sources.isEmpty()
                                ? WallTests.dillon()
                                : TestSets.pool(sources.stream()
                                        .map(source -> read(source, method, notes))
                                        .toList()),
                        method,
                        notes));
    }

    /** Chooses among the tests of printed predictions. Refuses an option that reads what their source does not print. */
    WallTests choose(PrintedPredictions printed, FitMethod method, Consumer<String> notes) {
        List<WallFormula> formulas = new ArrayList<>();
        method.trend().forEach(term -> formulas.add(WallFormula.parse("trend", term)));
        if (condition != null) {
            formulas.add(WallFormula.parse("where", condition, TestSets.YEAR));
        }
        List<String> needs = new ArrayList<>();
        formulas.stream()
                .filter(formula -> !formula.readsOnly(printed.known()))
                .forEach(formula -> needs.add(formula.text()));
        if (method.lowerBounds().contains(LowerBound.FLEXURE_REACHED)) {
            needs.add(LowerBound.FLEXURE_REACHED.word());
        }
        if (method.likeForLike()) {
            needs.add("--like");
        }
        if (!needs.isEmpty()) {
            throw new InputException(printed.tests().name() + " gives no net areas, steel or grout spacing, and so"
                    + " cannot serve for " + String.join(", ", needs) + "; expected only H, L, t, fm, he and P");
        }
        return TableOptions.read(tables, notes, () -> choose(printed.tests(), method, notes));
    }

    private WallTests choose(WallTests all, FitMethod method, Consumer<String> notes) {
        List<UnitType> types = unitTypes.stream()
                .map(word -> Words.parse(UnitType.class, "unit type", word))
                .toList();
        WallTests kept = new TestFilter(failureModes, types, studies, withoutStudies).apply(all);
        if (condition != null) {
            kept = TestSets.where(kept, condition);
        }
        return TestSets.usedBy(method, kept, all, like == null ? List.of() : walls(like, notes));
    }

    private static List<Wall> walls(Path file, Consumer<String> notes) {
        if (!file.toString().toLowerCase(Locale.ROOT).endsWith(".toml")) {
            return WallTable.read(file, notes);
        }
        if (StudyFile.read(file, notes) instanceof WallStudy study) {
            return study.walls().stream().map(WeightedWall::wall).toList();
        }
        throw new InputException(file + " has no walls; expected a study of walls, or a table of them, after --like");
    }

    private static WallTests read(Path source, FitMethod method, Consumer<String> notes) {
        String name = bundledName(source);
        if (name.equals("elmapruk")) {
            throw new InputException(
                    "elmapruk gives no net areas or steel, so no equation can be run on its walls;"
                            + " expected dillon, davis or a file. \"betawall assess elmapruk\" assesses its printed predictions");
        }
        return TestSets.bundled(name).orElseGet(() -> {
            if (!Files.exists(source) && name.matches("[a-z0-9-]+")) {
                throw new InputException(Spelling.unknown("file or set of tests", name, BUNDLED));
            }
            return TestTable.read(source, method, notes);
        });
    }

    /** A file that has a bundled set's name is reached as {@code ./dillon}. */
    private static String bundledName(Path source) {
        return source.toString().toLowerCase(Locale.ROOT);
    }
}
