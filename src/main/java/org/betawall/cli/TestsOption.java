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
import org.betawall.io.TestTable;
import org.betawall.masonry.UnitType;
import org.betawall.masonry.WallTests;
import org.betawall.masonry.assessment.TestFilter;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The wall tests that a command works on, and the filters on them. */
final class TestsOption {
    private static final List<String> BUNDLED = List.of("dillon", "dillon-2015", "davis", "davis-2008", "elmapruk");

    @Parameters(
            arity = "0..1",
            paramLabel = "TESTS",
            description = "A table of tests (CSV, TSV or .xlsx), or a bundled one: dillon (the default), davis or"
                    + " elmapruk (printed predictions only).")
    private Path source = Path.of("dillon");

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

    /** Whether the tests are Elmapruk's, on which no model can be run. */
    boolean isPrinted() {
        return bundledName().equals("elmapruk");
    }

    /** Before the filter. */
    WallTests read(Consumer<String> notes) {
        String name = bundledName();
        return switch (name) {
            case "dillon", "dillon-2015" -> WallTests.dillon();
            case "davis", "davis-2008" -> WallTests.davis();
            case "elmapruk" ->
                throw new InputException(
                        "elmapruk gives no net areas or steel, so no equation can be run on its walls;"
                                + " expected dillon, davis or a file. \"betawall assess elmapruk\" assesses its printed predictions");
            default -> {
                if (!Files.exists(source) && name.matches("[a-z0-9-]+")) {
                    throw new InputException(Spelling.unknown("file or set of tests", name, BUNDLED));
                }
                yield TestTable.read(source, notes);
            }
        };
    }

    TestFilter filter() {
        List<UnitType> types = unitTypes.stream()
                .map(word -> Words.parse(UnitType.class, "unit type", word))
                .toList();
        return new TestFilter(failureModes, types, studies, withoutStudies);
    }

    /** A file that has a bundled set's name is reached as {@code ./dillon}. */
    private String bundledName() {
        return source.toString().toLowerCase(Locale.ROOT);
    }
}
