package org.betawall.io.walls;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.betawall.input.InputException;
import org.betawall.io.InputColumn;
import org.betawall.io.table.Cell;
import org.betawall.io.table.HeaderSearch;
import org.betawall.io.table.Heading;
import org.betawall.io.table.Row;
import org.betawall.io.table.Table;
import org.betawall.masonry.Field;
import org.betawall.masonry.Unit;
import org.jspecify.annotations.Nullable;

/** Which column of a table holds what. A heading that is unclear is refused here, before any wall is read. */
final class WallHeader {
    private static final String SET_ASIDE = "#";
    private static final List<ColumnNames> WALL =
            WallColumns.ALL.stream().map(ColumnNames::new).toList();

    static final HeaderSearch SEARCH = new HeaderSearch(
            WallHeader::countKnown,
            "a row of headings such as height_mm, length_mm, thickness_mm and fm_mpa,"
                    + " parted by commas, semicolons or tabs");

    private final Table table;
    private final List<String> labels = new ArrayList<>();
    private final List<Heading> headings;
    private final Map<InputColumn, Slot> slots = new LinkedHashMap<>();
    private int lastRow;

    /** Where a column was found, under what heading, and in what unit. */
    record Slot(
            InputColumn column,
            int index,
            String label,
            Unit unit,
            @Nullable Field field) {}

    WallHeader(Table table, List<InputColumn> extras) {
        this.table = table;
        this.lastRow = table.header().number();
        Row header = table.bounded(table.header());
        labels.addAll(header.texts().subList(0, header.width()));
        table.scan(this::takeUnitRow);
        this.headings = labels.stream()
                .map(label -> Heading.of(label.startsWith(SET_ASIDE) ? "" : label))
                .toList();
        List<ColumnNames> wanted = Stream.concat(WALL.stream(), extras.stream().map(ColumnNames::new))
                .toList();
        wanted.forEach(this::locate);
        for (int index = 0; index < labels.size(); index++) {
            if (isIgnored(index)) {
                refuseNearMiss(index, wanted);
            }
        }
    }

    Optional<Slot> slot(InputColumn column) {
        return Optional.ofNullable(slots.get(column));
    }

    List<Slot> slots() {
        return List.copyOf(slots.values());
    }

    /** Whether a row holds a wall, rather than the units or the header over again. */
    boolean holdsWall(Row row) {
        Row header = table.header();
        return row.number() > lastRow
                && !(row.cell(0).equals(header.cell(0)) && row.cells().equals(header.cells()));
    }

    /** Whether nothing reads a column, and it is not one of those that a wall table is expected to carry along. */
    boolean isIgnored(int index) {
        return index >= labels.size()
                || (slots.values().stream().noneMatch(slot -> slot.index() == index)
                        && WallColumns.ACCEPTED.stream()
                                .allMatch(column -> new ColumnNames(column)
                                        .match(headings.get(index))
                                        .isEmpty()));
    }

    String label(int index) {
        return index < labels.size() ? Cell.brief(labels.get(index)) : "";
    }

    private static int countKnown(Row row) {
        List<Heading> headings = row.cells().stream()
                .limit(Table.MOST_COLUMNS)
                .filter(cell -> cell.kind() == Cell.Kind.TEXT && !cell.isEmpty())
                .filter(cell -> !Character.isDigit(cell.text().charAt(0)))
                .map(cell -> Heading.of(cell.text()))
                .toList();
        return (int) WALL.stream()
                .filter(names -> headings.stream()
                        .anyMatch(heading -> names.match(heading).isPresent()))
                .count();
    }

    /** Joins a row of units, if that is what lies under the header, to the headings. */
    private boolean takeUnitRow(Row row) {
        List<String> units = row.texts().stream()
                .filter(text -> !Heading.letters(text).isEmpty())
                .toList();
        if (units.stream().filter(text -> Heading.unit(text).isPresent()).count() >= 2
                && units.stream().noneMatch(text -> Character.isDigit(text.charAt(0)))) {
            for (int index = 0; index < labels.size(); index++) {
                String unit = row.cell(index).text();
                if (Heading.unit(unit)
                        .filter(Predicate.not(Heading.of(labels.get(index)).unit()::equals))
                        .isPresent()) {
                    labels.set(index, labels.get(index) + " " + unit);
                }
            }
            lastRow = row.number();
        }
        return false;
    }

    private void locate(ColumnNames names) {
        List<Optional<ColumnNames.Match>> matches =
                headings.stream().map(names::match).toList();
        int best = matches.stream()
                .flatMap(Optional::stream)
                .mapToInt(ColumnNames.Match::rank)
                .min()
                .orElse(-1);
        InputColumn column = names.column();
        for (int index = 0; index < matches.size(); index++) {
            ColumnNames.Match match = matches.get(index).orElse(null);
            if (match == null || match.rank() != best) {
                continue;
            }
            Unit expected = column.unit();
            if (expected != null && expected.quantity() != match.unit().quantity()) {
                String found = match.unit() == Unit.NONE
                        ? "has no unit"
                        : "is in " + match.unit().symbol();
                throw fault(index, found + "; expected " + keys(column));
            }
            Field field = WallColumns.field(column).orElse(null);
            Slot earlier = slots.put(column, new Slot(column, index, label(index), match.unit(), field));
            if (earlier != null && earlier.index() != index) {
                throw fault(
                        index,
                        "gives " + column.name() + " twice, after \"" + earlier.label() + "\" in column "
                                + Table.letter(earlier.index()) + "; keep one");
            }
        }
    }

    private void refuseNearMiss(int index, List<ColumnNames> wanted) {
        Heading heading = headings.get(index);
        Optional<ColumnNames> meant = Stream.concat(
                        wanted.stream().filter(names -> names.isMisspeltAs(heading)),
                        wanted.stream()
                                .filter(names -> !slots.containsKey(names.column()) && names.mayBeMeantBy(heading)))
                .findFirst();
        if (meant.isPresent()) {
            InputColumn column = meant.get().column();
            Unit unit = column.unit();
            boolean suits = unit != null && unit.quantity() == heading.unit().quantity();
            throw fault(
                    index,
                    "is unknown; did you mean " + (suits ? heading.unit().key(column.name()) : keys(column))
                            + "? If it is something else, start the heading with " + SET_ASIDE + " to have it ignored");
        }
    }

    /** The column's key in each unit that it can have. */
    private static String keys(InputColumn column) {
        Unit own = column.unit();
        return own == null
                ? column.name()
                : Arrays.stream(Unit.values())
                        .filter(unit -> unit.quantity() == own.quantity())
                        .map(unit -> unit.key(column.name()))
                        .collect(Collectors.joining(" or "));
    }

    private InputException fault(int index, String what) {
        return new InputException("the heading \"" + label(index) + "\" " + what)
                .at(table.place(table.header().number(), index));
    }
}
