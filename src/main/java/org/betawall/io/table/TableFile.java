package org.betawall.io.table;

import java.nio.file.Path;
import org.betawall.input.InputException;
import org.betawall.io.table.xlsx.SheetTable;

/** Opens a table as text or as a workbook, whichever the file's content is. */
public final class TableFile {
    private static final byte[] ZIP = {'P', 'K', 3, 4};
    private static final byte[] OLD_OFFICE = {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0};

    private TableFile() {}

    public static Table open(Path file, HeaderSearch search) {
        byte[] bytes = FileText.bytes(file);
        if (FileText.startsWith(bytes, OLD_OFFICE)) {
            throw new InputException(
                    file + ": this is an old .xls workbook, or one with a password; save it as plain .xlsx or CSV");
        }
        return FileText.startsWith(bytes, ZIP)
                ? SheetTable.find(file.toString(), bytes, search)
                : DelimitedTable.find(file.toString(), FileText.decode(file, bytes), search);
    }
}
