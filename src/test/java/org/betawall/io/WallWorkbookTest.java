package org.betawall.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.betawall.io.Tables.WALLS;
import static org.betawall.io.Tables.edited;
import static org.betawall.io.Tables.fill;
import static org.betawall.io.Tables.read;
import static org.betawall.io.Tables.workbook;

import java.io.IOException;
import java.util.Arrays;
import org.betawall.input.InputException;
import org.betawall.masonry.Field;
import org.dhatim.fastexcel.VisibilityState;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WallWorkbookTest {
    private static final String G4 = "sheet \"Walls\", row 4, column G: axial_load_kn ";

    @Test
    void theSheetThatHoldsTheTableIsRead() throws IOException {
        assertThat(read(workbook(sheet -> {}))).isEqualTo(WALLS);
    }

    @Test
    void aNumberStoredAsTextIsRead() throws IOException {
        assertThat(read(workbook(sheet -> sheet.value(3, 5, " 13,8")))).isEqualTo(WALLS);
    }

    @Test
    void aCellMergedDownGivesItsValueToEachRow() throws IOException {
        assertThat(read(workbook(sheet -> {
                    sheet.value(4, 1, (String) null);
                    sheet.range(3, 1, 4, 1).merge();
                })))
                .isEqualTo(WALLS);
    }

    @Test
    void aCellMergedAcrossIsRefused() throws IOException {
        assertRefused(workbook(sheet -> sheet.range(3, 5, 3, 6).merge()), G4 + "is merged across columns");
    }

    @Test
    void twoTablesAreRefusedUntilOneIsHidden() throws IOException {
        assertRefused(
                workbook(sheet -> fill(sheet.getWorkbook().newWorksheet("Old"))),
                "several sheets hold a table: \"Walls\" (row 3), \"Old\" (row 3)");
        assertThat(read(workbook(sheet ->
                        fill(sheet.getWorkbook().newWorksheet("Old")).setVisibilityState(VisibilityState.HIDDEN))))
                .isEqualTo(WALLS);
    }

    @ParameterizedTest
    @ValueSource(strings = {"d-mmm", "yyyy-mm-dd", "[$-409]h:mm"})
    void aDateIsRefused(String format) throws IOException {
        assertRefused(workbook(sheet -> sheet.style(3, 6).format(format).set()), G4 + "is a date");
    }

    @ParameterizedTest
    @ValueSource(strings = {"0.0\" kips\"", "#,##0;[Red]-#,##0", "0\\ \\m\\m", "0.00E+00", "General"})
    void aNumbersFormatDoesNotChangeIt(String format) throws IOException {
        assertThat(read(workbook(sheet -> sheet.style(3, 6).format(format).set())))
                .isEqualTo(WALLS);
    }

    @Test
    void aFormulaGivesItsStoredValue() throws IOException {
        assertThat(read(withCell("<c r='G4'><f>2*625</f><v>1250</v></c>"))).isEqualTo(WALLS);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <c r='G4'><f>2*625</f></c>                    | is a formula with no stored value
            <c r='G4'><f>2*625</f><v></v></c>             | is a formula with no stored value
            <c r='G4' t='str'><f>A1</f></c>               | is a formula with no stored value
            <c r='G4' t='e'><f>1/0</f><v>#DIV/0!</v></c>  | is the error #DIV/0!
            <c r='G4' t='e'><v>#N/A</v></c>               | is the error #N/A
            <c r='G4' t='b'><v>1</v></c>                  | is "true"
            """)
    void aCellWithoutAUsableValueIsRefused(String xml, String message) throws IOException {
        assertRefused(withCell(xml), G4 + message);
    }

    @Test
    void aFormulaThatGivesEmptyTextIsAnEmptyCell() throws IOException {
        String cell = "<c r=\"G4\" s=\"0\" t=\"str\"><f>IF(A4=1,5,\"\")</f><v></v></c>";

        assertThat(read(withCell(cell)).get(0).get(Field.AXIAL_LOAD)).isZero();
    }

    @Test
    void aWorkbookThatUnpacksOutOfAllProportionIsRefused() throws IOException {
        assertRefused(withCell(" ".repeat(17 << 20)), "unpacks to more than 16 MB");
    }

    @Test
    void aDamagedOrOldWorkbookIsRefused() throws IOException {
        assertRefused(Arrays.copyOf(workbook(sheet -> {}), 500), "is damaged");
        assertRefused(withCell("<c r='FXSHRXW4'><v>1</v></c>"), "is damaged");
        assertRefused(new byte[] {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0}, "old .xls workbook");
    }

    private static byte[] withCell(String cell) throws IOException {
        return edited(workbook(sheet -> {}), xml -> xml.replaceFirst("<c r=\"G4\".*?</c>", cell));
    }

    private static void assertRefused(byte[] workbook, String message) {
        assertThatThrownBy(() -> read(workbook))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
