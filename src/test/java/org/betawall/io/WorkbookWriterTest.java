package org.betawall.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.junit.jupiter.api.Test;

class WorkbookWriterTest {
    private static byte[] write(int rowsPerSheet, List<String> names) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (RowWriter writer = new WorkbookWriter(bytes, "results", List.of("wall", "beta", "pf"), rowsPerSheet)) {
            for (String name : names) {
                writer.text(name);
                writer.number("");
                writer.number("3.17e-5");
                writer.endRow();
            }
        }
        return bytes.toByteArray();
    }

    private static List<Sheet> sheets(byte[] bytes) throws IOException {
        return new ReadableWorkbook(new ByteArrayInputStream(bytes)).getSheets().toList();
    }

    @Test
    void textStaysTextAndNumbersAreNumbers() throws IOException {
        List<String> names = List.of("=1+1", "</t>&amp;", "007", "Müller");

        List<Row> rows = sheets(write(100, names)).get(0).read().subList(1, 5);

        assertThat(rows)
                .extracting(row -> row.getCell(0))
                .allMatch(cell -> cell.getType() == CellType.STRING)
                .extracting(Cell::asString)
                .isEqualTo(names);
        assertThat(rows.get(0).getOptionalCell(1)).isEmpty();
        assertThat(rows.get(0).getCell(2).asNumber()).isEqualByComparingTo("0.0000317");
    }

    @Test
    void aFullSheetGoesOnInAnotherUnderTheSameHeader() throws IOException {
        List<String> names = IntStream.range(0, 3000).mapToObj(i -> "W" + i).toList();

        List<Sheet> sheets = sheets(write(1501, names));

        assertThat(sheets).extracting(Sheet::getName).containsExactly("results", "results 2");
        List<String> written = new ArrayList<>();
        for (Sheet sheet : sheets) {
            List<String> column =
                    sheet.read().stream().map(row -> row.getCellText(0)).toList();
            assertThat(column).hasSize(1501).startsWith("wall");
            written.addAll(column.subList(1, column.size()));
        }
        assertThat(written).isEqualTo(names);
    }

    @Test
    void theHeaderIsFrozenAndNoClockTimeIsKept() throws IOException {
        byte[] bytes = write(100, List.of("A"));
        StringBuilder parts = new StringBuilder();
        Tables.edited(bytes, xml -> parts.append(xml).substring(0, 0));

        assertThat(parts).contains("ySplit=\"1\"", "state=\"frozen\"").doesNotContainPattern("\\d\\d:\\d\\d:\\d\\d");
        assertThat(write(100, List.of("A"))).isEqualTo(bytes);
    }
}
