package org.betawall.io.walls;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.betawall.input.InputException;
import org.betawall.input.ValueException;
import org.betawall.io.InputColumn;
import org.betawall.io.table.Cell;
import org.betawall.io.table.Heading;
import org.betawall.io.table.NumberReader;
import org.betawall.io.table.Row;
import org.betawall.io.table.Table;
import org.betawall.io.table.TableException;
import org.betawall.io.table.TableFile;
import org.betawall.io.walls.WallHeader.Slot;
import org.betawall.masonry.Field;

/** Walks the rows of a wall table, and tells the user which rows and columns were passed over. */
public final class WallTableReader {
    private static final Pattern TOTAL = Pattern.compile("(?i)((grand |sub-?)?totals?|sum):?");
    private static final Pattern STEEL_RATIO = Pattern.compile("^(rho|\u03C1)|(steel|reinf[a-z]*)ratio");

    private final Table table;
    private final WallHeader header;
    private final NumberReader numbers;
    private final List<Slot> wallSlots;
    private final Map<String, Integer> rowsById = new HashMap<>();
    private final BitSet filled = new BitSet();

    private WallTableReader(Table table, List<InputColumn> extras) {
        this.table = table;
        this.header = new WallHeader(table, extras);
        this.wallSlots = header.slots().stream()
                .filter(slot -> WallColumns.ALL.contains(slot.column()))
                .toList();
        Map<Integer, NumberReader.Expected> numeric = new HashMap<>();
        for (Slot slot : header.slots()) {
            Field field = slot.field();
            if (slot.column().unit() != null) {
                DoublePredicate plausible =
                        value -> field == null || Plausible.of(field).holds(value, slot.unit());
                numeric.put(slot.index(), new NumberReader.Expected(slot.unit(), plausible));
            }
        }
        this.numbers = new NumberReader(table, numeric);
    }

    /**
     * What {@code reader} makes of each row, in the file's order. There is at least one row, and no two share an id.
     *
     * @param extras the other columns that the reader will ask for; the table need not have them
     * @param notes gets lines that the user should see, such as the columns ignored
     */
    public static <T> List<T> read(
            Path file, List<InputColumn> extras, Consumer<String> notes, Function<RowReader, T> reader) {
        WallTableReader walls = new WallTableReader(TableFile.open(file, WallHeader.SEARCH), extras);
        List<T> results = walls.readRows(reader, notes);
        walls.noteIgnored(note -> notes.accept(file + ": " + note));
        return results;
    }

    private <T> List<T> readRows(Function<RowReader, T> reader, Consumer<String> notes) {
        List<T> results = new ArrayList<>();
        table.scan(row -> {
            if (TOTAL.matcher(row.firstText()).matches()) {
                notes.accept(table.place(row.number()) + ": ignored a row of totals");
            } else if (header.holdsWall(row)) {
                results.add(readRow(row, results.size() + 1, reader));
            }
            return true;
        });
        if (results.isEmpty()) {
            throw new InputException(table.place(table.header().number()) + ": there are no walls below the header");
        }
        return results;
    }

    private <T> T readRow(Row row, int position, Function<RowReader, T> reader) {
        for (int index = 0; index < Math.min(row.cells().size(), Table.MOST_COLUMNS); index++) {
            if (!row.cell(index).isEmpty()) {
                filled.set(index);
            }
        }
        RowReader wall = new RowReader(table, header, numbers, row, Integer.toString(position));
        try {
            wall.load(wallSlots);
            Integer earlier = rowsById.putIfAbsent(wall.id(), row.number());
            if (earlier != null) {
                String key = wall.heading(WallColumns.ID);
                throw new ValueException(
                        key,
                        key + " \"" + Cell.brief(wall.id()) + "\" is already used in row " + earlier
                                + "; results go by id, so each wall needs its own");
            }
            return reader.apply(wall);
        } catch (TableException placed) {
            throw placed;
        } catch (InputException fault) {
            throw wall.locate(fault);
        }
    }

    private void noteIgnored(Consumer<String> notes) {
        List<String> ignored = new ArrayList<>();
        for (int index = 0; index < Math.max(filled.length(), table.header().width()); index++) {
            String label = header.label(index);
            if (header.isIgnored(index) && (filled.get(index) || !label.isEmpty())) {
                ignored.add(label.isEmpty() ? Table.letter(index) + " (no heading)" : label);
            }
        }
        if (!ignored.isEmpty()) {
            notes.accept("ignored columns: " + String.join(", ", ignored));
        }
        if (ignored.stream()
                .anyMatch(label -> STEEL_RATIO.matcher(Heading.letters(label)).find())) {
            notes.accept("steel ratios are not read; a wall whose steel areas are empty is taken to have no steel");
        }
    }
}
