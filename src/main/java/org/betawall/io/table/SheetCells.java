package org.betawall.io.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.CellType;

/** Turns the workbook library's rows into ours, marking the cells whose stored value must not be used. */
final class SheetCells {
    private static final Cell DATE =
            fault("is a date or a time; format the cell as a number or as text, and type the value again");
    private static final Cell UNCALCULATED =
            fault("is a formula with no stored value; open the workbook in a spreadsheet program and save it");
    private static final Pattern LITERAL = Pattern.compile("\"[^\"]*\"|\\[[^\\]]*]|[\\\\_*].");
    private static final Pattern DATE_PART = Pattern.compile("[dmyhs]", Pattern.CASE_INSENSITIVE);

    private final Map<String, Boolean> datesByFormat = new HashMap<>();
    private final Set<String> blankResults;

    SheetCells(Set<String> blankResults) {
        this.blankResults = blankResults;
    }

    Row row(org.dhatim.fastexcel.reader.Row stored) {
        List<Cell> cells = new ArrayList<>(stored.getCellCount());
        for (org.dhatim.fastexcel.reader.Cell cell : stored) {
            cells.add(cell == null ? Cell.EMPTY : cell(cell));
        }
        return new Row(stored.getRowNum(), cells);
    }

    private Cell cell(org.dhatim.fastexcel.reader.Cell stored) {
        Object value = stored.getValue();
        String raw = stored.getRawValue() == null ? "" : stored.getRawValue();
        boolean formula = stored.getType() == CellType.FORMULA;
        if (stored.getType() == CellType.ERROR || (formula && raw.matches("#[A-Z/0_]+[!?]?"))) {
            return fault("is the error " + Cell.brief(raw) + "; mend the cell");
        }
        if (value == null) {
            return formula && !blankResults.contains(stored.getAddress().toString()) ? UNCALCULATED : Cell.EMPTY;
        }
        if (value instanceof BigDecimal) {
            return isDate(stored) ? DATE : new Cell(Cell.Kind.NUMBER, raw.strip());
        }
        return Cell.typed(value.toString());
    }

    /** A date is a number with a date's format: one of the built-in ones of ECMA-376, 18.8.30, or the user's own. */
    private boolean isDate(org.dhatim.fastexcel.reader.Cell stored) {
        int id = stored.getDataFormatId() == null ? 0 : stored.getDataFormatId();
        if ((id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 47) || (id >= 50 && id <= 58)) {
            return true;
        }
        String format = stored.getDataFormatString();
        return format != null
                && datesByFormat.computeIfAbsent(
                        format,
                        code -> DATE_PART
                                .matcher(LITERAL.matcher(code).replaceAll(""))
                                .find());
    }

    private static Cell fault(String what) {
        return new Cell(Cell.Kind.FAULT, what);
    }
}
