package org.betawall.io.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** A table in an .xlsx workbook: that of the one visible sheet that has a header. */
public final class SheetTable implements Table {
    private final String file;
    private final Sheet sheet;
    private final Row header;
    private final Archive archive;

    private SheetTable(String file, Sheet sheet, Row header, Archive archive) {
        this.file = file;
        this.sheet = sheet;
        this.header = header;
        this.archive = archive;
    }

    public static Table find(String file, byte[] bytes, HeaderSearch search) {
        Archive archive = parsed(file, () -> Archive.inspect(file, bytes));
        List<SheetTable> tables = new ArrayList<>();
        for (Sheet sheet : parsed(file, () -> visibleSheets(bytes))) {
            header(file, sheet, archive, search)
                    .ifPresent(row -> tables.add(new SheetTable(file, sheet, row, archive)));
        }
        if (tables.stream().anyMatch(table -> search.score(table.header) >= HeaderSearch.CONVINCING)) {
            tables.removeIf(table -> search.score(table.header) < HeaderSearch.CONVINCING);
        }
        if (tables.isEmpty()) {
            throw new TableException(file, "on every visible sheet, " + search.notFound());
        }
        if (tables.size() > 1) {
            String names = tables.stream()
                    .map(table -> "\"" + table.sheet.getName() + "\" (row " + table.header.number() + ")")
                    .collect(Collectors.joining(", "));
            throw new TableException(file, "several sheets hold a table: " + names + "; hide all but one");
        }
        return tables.get(0);
    }

    @Override
    public Row header() {
        return header;
    }

    @Override
    public void scan(Predicate<Row> reader) {
        Merges filler = new Merges(parsed(file, () -> archive.merges(sheet.getId())));
        scan(file, sheet, archive, row -> row.number() <= header.number() || reader.test(filler.fill(bounded(row))));
    }

    @Override
    public String place(int row) {
        return file + ", sheet \"" + sheet.getName() + "\", row " + row;
    }

    @Override
    public boolean commaSeparated() {
        return false;
    }

    /** The workbook is held in memory, so there is nothing to close. */
    private static List<Sheet> visibleSheets(byte[] bytes) throws IOException {
        return new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, true))
                .getSheets()
                .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
                .toList();
    }

    private static Optional<Row> header(String file, Sheet sheet, Archive archive, HeaderSearch search) {
        List<Row> leading = new ArrayList<>();
        scan(file, sheet, archive, row -> leading.add(row) && leading.size() <= MOST_TITLE_ROWS);
        return leading.stream()
                .filter(row -> search.score(row) > 0)
                .reduce((best, row) -> search.score(row) > search.score(best) ? row : best);
    }

    private static void scan(String file, Sheet sheet, Archive archive, Predicate<Row> reader) {
        SheetCells cells = new SheetCells(archive.blankResults(sheet.getId()));
        try (Stream<org.dhatim.fastexcel.reader.Row> stream = parsed(file, sheet::openStream)) {
            Iterator<Row> rows = stream.map(cells::row).iterator();
            for (int count = 1; parsed(file, rows::hasNext); count++) {
                Row row = rows.next();
                if (count > MOST_ROWS) {
                    throw TableException.pastLimit(file, "rows", MOST_ROWS);
                }
                if (row.width() > 0 && !reader.test(row)) {
                    return;
                }
            }
        }
    }

    /** The library meets a damaged file with whatever exception comes first. */
    private static <T> T parsed(String file, Callable<T> step) {
        try {
            return step.call();
        } catch (TableException e) {
            throw e;
        } catch (Exception e) {
            throw new TableException(
                    file, "the file is damaged, or is not an .xlsx workbook; save it again as .xlsx or CSV", e);
        }
    }
}
