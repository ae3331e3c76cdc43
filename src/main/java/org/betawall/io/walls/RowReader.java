package org.betawall.io.walls;

import java.util.Optional;
import java.util.OptionalDouble;
import org.betawall.input.InputException;
import org.betawall.input.Require;
import org.betawall.input.ValueException;
import org.betawall.io.InputColumn;
import org.betawall.io.table.Cell;
import org.betawall.io.table.NumberReader;
import org.betawall.io.table.Row;
import org.betawall.io.table.Table;
import org.betawall.io.walls.WallHeader.Slot;
import org.betawall.masonry.Field;
import org.betawall.masonry.Unit;
import org.betawall.masonry.Wall;

/** Reads the cells of one row of a wall table: the wall's own, and any others that the caller declared. */
public final class RowReader {
    private final Table table;
    private final WallHeader header;
    private final NumberReader numbers;
    private final Row row;
    private final String defaultId;
    private final WallValues input;

    RowReader(Table table, WallHeader header, NumberReader numbers, Row row, String defaultId) {
        this.table = table;
        this.header = header;
        this.numbers = numbers;
        this.row = row;
        this.defaultId = defaultId;
        this.input = new WallValues(defaultId);
    }

    /** The row's id, or else its position among the walls, from 1. */
    public String id() {
        return text(WallColumns.ID).orElse(defaultId);
    }

    /** Where the row is, such as {@code tests.csv:7}, for a message written after the table has been read. */
    public String place() {
        return table.place(row.number());
    }

    /** A declared column's heading as the user wrote it, or its key if the table lacks it. */
    public String heading(InputColumn column) {
        return header.slot(column).map(Slot::label).orElseGet(column::key);
    }

    /** The text in a declared column; none if the cell is empty or the table lacks the column. */
    public Optional<String> text(InputColumn column) {
        return header.slot(column).flatMap(this::cell).map(Cell::text);
    }

    /** The finite number in a declared column, in the column's declared unit; none as for {@link #text}. */
    public OptionalDouble number(InputColumn column) {
        Unit unit = column.unit();
        if (unit == null) {
            throw new IllegalArgumentException(column.name() + " was declared as text");
        }
        Slot slot = header.slot(column).orElse(null);
        Cell cell = slot == null ? null : cell(slot).orElse(null);
        if (slot == null || cell == null) {
            return OptionalDouble.empty();
        }
        double value = slot.unit().to(unit, numbers.read(slot.label(), cell, slot.unit()));
        return OptionalDouble.of(Require.finite(slot.label(), value));
    }

    /** What the row gives for a field, in the field's own unit, before any default. */
    public OptionalDouble given(Field field) {
        return input.given(field);
    }

    /** Gives a field that the row leaves empty, in the field's own unit. */
    public void supply(Field field, double value) {
        input.number(field.key(), value);
    }

    /** Builds the wall. A caller may skip this for a row that it leaves out. */
    public Wall wall() {
        return input.build();
    }

    /** Passes the wall's own cells to the input. */
    void load(Iterable<Slot> slots) {
        for (Slot slot : slots) {
            Cell cell = cell(slot).orElse(null);
            if (cell == null) {
                continue;
            }
            String stem = slot.column().name();
            if (slot.column().unit() == null) {
                input.text(slot.label(), stem, cell.text());
            } else {
                WallKeys.Measure measure = new WallKeys.Measure(stem, slot.unit(), slot.field());
                input.number(slot.label(), measure, numbers.read(slot.label(), cell, slot.unit()));
            }
        }
    }

    /** The fault, led by the cell that caused it if that is known, or else by the row. */
    InputException locate(InputException fault) {
        if (fault instanceof ValueException value) {
            for (Slot slot : header.slots()) {
                if (slot.label().equals(value.key()) || slot.column().key().equals(value.key())) {
                    return fault.at(table.place(row.number(), slot.index()));
                }
            }
        }
        return fault.at(place());
    }

    private Optional<Cell> cell(Slot slot) {
        Cell cell = row.cell(slot.index());
        if (cell.kind() == Cell.Kind.FAULT) {
            throw new ValueException(slot.label(), slot.label() + " " + cell.text());
        }
        return cell.isEmpty() ? Optional.empty() : Optional.of(cell);
    }
}
