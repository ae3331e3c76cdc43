package org.betawall.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.Stream;
import org.betawall.input.InputException;
import org.betawall.input.Numbers;
import org.betawall.input.Words;
import org.betawall.input.note.Note;
import org.betawall.io.Column;
import org.betawall.io.TextTable;
import org.betawall.io.Units;
import org.betawall.io.studyfile.StudySource;
import org.betawall.io.studyfile.TableCheck;
import org.betawall.io.table.Mapping;
import org.betawall.io.table.Mapping.MappedColumn;
import org.betawall.io.table.Mapping.MappedWord;
import org.betawall.io.table.TableCell;
import org.betawall.io.table.TableException;
import org.betawall.io.walls.WallDefault;
import org.betawall.masonry.Field;
import org.betawall.masonry.Unit;
import org.betawall.masonry.Wall;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "check",
        description = {
            "Show how a table is read, or check a study and all its tables. Nothing is analysed.",
            "The exit code is 0 if all can be read, and 2 if not."
        },
        footer = {
            "  betawall check schedule.xlsx",
            "  betawall check schedule.xlsx --column 'P=-axial_load_kn' --word 'HD ladder=W2.8'",
            "  betawall check study.toml"
        })
final class CheckCommand implements Callable<Integer> {
    private static final int FIRST_WALLS = 4;
    private static final int MOST_ROWS = 20;

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "FILE", description = "A table of walls or tests (CSV, TSV or .xlsx), or a study.")
    Path file;

    @Mixin
    private final CommandSpec tables = TableOptions.mixin();

    @Mixin
    private final CommandSpec set = SetOption.mixin();

    @Option(
            names = "--units",
            paramLabel = "si|us",
            description = "The units in which to show the walls. Default: those of each table.")
    private @Nullable Units units;

    @Override
    public Integer call() {
        PrintWriter out = spec.commandLine().getOut();
        boolean isStudy = file.toString().toLowerCase(Locale.ROOT).endsWith(".toml");
        if (!isStudy && spec.commandLine().getParseResult().hasMatchedOption("--set")) {
            throw new InputException("--set changes a study, and " + file + " is a table");
        }
        TableCheck check = isStudy
                ? TableCheck.of(SetOption.apply(set, StudySource.of(file)).overruled(TableOptions.overrides(tables)))
                : TableCheck.of(file, TableOptions.overrides(tables));
        check.mappings().forEach(table -> print(table, out));
        check.notes().forEach(note -> out.println(note.line(units == Units.US)));
        out.println(file + (check.passes() ? " can be read." : " cannot be read as it is."));
        out.flush();
        PrintWriter err = spec.commandLine().getErr();
        check.mappings().stream()
                .filter(table -> table.problemCount() > 0)
                .forEach(table -> err.println(
                        "betawall: " + TableException.message(table.file(), table.problems(), table.problemCount())));
        check.faults().forEach(fault -> err.println("betawall: " + fault));
        return check.passes() ? 0 : Betawall.BAD_INPUT;
    }

    private void print(Mapping table, PrintWriter out) {

        Units shown = units != null ? units : table.isInUsUnits() ? Units.US : Units.SI;
        out.println(table.file() + ": " + Numbers.grouped(table.count()) + " " + table.noun()
                + (table.count() == 1 ? "" : "s") + "\n");
        out.println(TextTable.of(
                List.of(
                        Column.text("Column", MappedColumn::letter),
                        Column.text("Heading", column -> TableCell.brief(column.subject())),
                        Column.text("Read as", column -> column.readAs() + (column.byUser() ? " (as you ask)" : "")),
                        Column.<MappedColumn>text(
                                "First values", column -> TableCell.brief(String.join("; ", column.firstValues())))),
                table.columns()));
        List<MappedWord> words = table.words().stream()
                .filter(word -> !word.readAs().equalsIgnoreCase(word.text()))
                .limit(MOST_ROWS)
                .toList();
        if (!words.isEmpty()) {
            out.println(TextTable.of(
                    List.of(
                            Column.text("Word", word -> TableCell.brief(word.text())),
                            Column.text("Under", MappedWord::column),
                            Column.<MappedWord>text(
                                    "Read as", word -> word.readAs().isEmpty() ? "not known" : word.readAs())),
                    words));
        }
        if (!table.passedOver().isEmpty()) {
            out.println("Rows passed over: " + String.join(", ", table.passedOver()) + "\n");
        }
        if (!table.walls().isEmpty()) {
            out.println("The first walls as they will be analysed. A * marks a default.\n");
            out.println(walls(
                    table.walls().subList(0, Math.min(FIRST_WALLS, table.walls().size())), shown));
        }
        Stream.concat(table.notes().stream(), WallDefault.notes(table.walls()).stream())
                .sorted(Comparator.comparing(Note::weight))
                .forEach(note -> out.println(note.line(shown == Units.US)));
        out.println();
    }

    /** A column for each wall, and a line for each field that any of them has. */
    private static String walls(List<Wall> walls, Units units) {
        Map<String, Function<Wall, String>> lines = new LinkedHashMap<>();
        lines.put("grouting", wall -> marked(Words.of(wall.grouting()), wall.isGroutingGiven()));
        lines.put("unit_type", wall -> marked(Words.of(wall.unitType()), wall.isUnitTypeGiven()));
        lines.put("boundary", wall -> marked(Words.of(wall.boundary()), wall.isBoundaryGiven()));
        for (Field field : Field.values()) {
            lines.put(
                    units.of(field.unit()).key(field.stem()),
                    wall -> marked(
                            Numbers.significant(units.convert(wall.get(field), field.unit()), 5), wall.isGiven(field)));
        }
        if (walls.stream().anyMatch(wall -> wall.factoredShearKn().isPresent())) {
            lines.put(
                    units.of(Unit.KN).key("factored_shear"),
                    wall -> Numbers.significant(
                            units.convert(wall.factoredShearKn().orElse(Double.NaN), Unit.KN), 5));
        }
        List<Column<Map.Entry<String, Function<Wall, String>>>> columns =
                new ArrayList<>(List.of(Column.text("id", Map.Entry::getKey)));
        walls.forEach(wall -> columns.add(
                Column.text(TableCell.brief(wall.id()), line -> line.getValue().apply(wall))));
        return TextTable.of(columns, List.copyOf(lines.entrySet()));
    }

    private static String marked(String value, boolean isGiven) {
        return isGiven ? value : value + "*";
    }
}
