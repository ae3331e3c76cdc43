package org.betawall.cli;

import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.betawall.input.InputException;
import org.betawall.input.note.Note;
import org.betawall.io.Units;
import org.betawall.io.table.FileScope;
import org.betawall.io.table.Overrides;
import picocli.CommandLine.Model.CommandSpec;

/** The options by which the user overrules how a table is read. Every command that reads one has them. */
final class TableOptions {
    private TableOptions() {}

    static CommandSpec mixin() {
        return CommandSpec.create()
                .addOption(Options.list(
                                "--column",
                                "HEADING=KEY",
                                "Read a table's column as this, as in 'P=-axial_load_kn' or 'Vf=ignore'. A minus turns the sign. May be repeated.")
                        .build())
                .addOption(Options.list(
                                "--word",
                                "TEXT=MEANING",
                                "Read a cell's text as this, as in 'S=shear'. 'fm_psi:=2000' fills a column, and 'row 7=ignore' leaves a row out. May be repeated.")
                        .build());
    }

    static Overrides overrides(CommandSpec options) {
        return new Overrides("", entries(options, "--column"), entries(options, "--word"));
    }

    /** What {@code reader} makes of tables that are named on the command line. An option that none of them uses gets a warning. */
    static <T> T read(CommandSpec options, Consumer<String> notes, Supplier<T> reader) {
        FileScope scope = new FileScope(Map.of(), false).with(List.of(overrides(options)));
        T read = scope.around(reader);
        scope.idle().forEach(note -> note.tell(notes));
        return read;
    }

    /** Prints each note on a line of its own, which starts with "Warning:" if it is one. */
    static Note.Listener printing(PrintWriter err, Units units) {
        return note -> err.println(note.line(units == Units.US));
    }

    private static Map<String, String> entries(CommandSpec options, String flag) {
        Map<String, String> entries = new LinkedHashMap<>();
        for (String entry : Options.given(options, flag)) {
            int sign = entry.lastIndexOf('=');
            if (sign < 1
                    || (flag.equals("--column") && entry.substring(sign + 1).isBlank())) {
                throw new InputException(flag + " is \"" + entry
                        + "\"; expected what the table has, an equals sign, and what to read it as");
            }
            entries.put(
                    entry.substring(0, sign).strip(), entry.substring(sign + 1).strip());
        }
        return entries;
    }
}
