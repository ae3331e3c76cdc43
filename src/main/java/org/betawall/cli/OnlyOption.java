package org.betawall.cli;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.betawall.input.InputException;
import org.betawall.input.Spelling;
import picocli.CommandLine.Model.CommandSpec;

/** The options that choose which of a study's result files are written. */
final class OnlyOption {
    private final boolean xlsx;
    private final List<String> only;

    OnlyOption(CommandSpec options) {
        xlsx = options.findOption("--xlsx").getValue();
        only = Options.given(options, "--only");
    }

    static CommandSpec mixin() {
        return CommandSpec.create()
                .addOption(Options.flag("--xlsx", "Write each table as a workbook too.")
                        .build())
                .addOption(Options.list(
                                "--only",
                                "FILE",
                                "Write just these result files, such as results.csv, and skip the work behind the others.")
                        .splitRegex(",")
                        .build());
    }

    /** Whether the user named the files. */
    boolean isGiven() {
        return !only.isEmpty();
    }

    /** The files to be written, of those that the command offers. Each table may be had as a workbook. */
    Set<String> among(List<String> offered) {
        List<String> known = new ArrayList<>(offered);
        offered.stream().filter(name -> name.endsWith(".csv")).forEach(name -> known.add(workbook(name)));
        Set<String> wanted = new LinkedHashSet<>();
        for (String given : isGiven() ? only : offered) {
            String name = given.strip();
            if (!known.contains(name)) {
                throw new InputException("--only: unknown result file \"" + name + "\"; "
                        + Spelling.nearest(name, known)
                                .map(near -> "did you mean \"" + near + "\"? ")
                                .orElse("")
                        + "For this study the choices are " + String.join(", ", offered) + ", and each table as .xlsx");
            }
            wanted.add(name);
            wanted.add(xlsx ? workbook(name) : name);
        }
        if (xlsx && wanted.stream().noneMatch(name -> name.endsWith(".xlsx"))) {
            throw new InputException("--xlsx has no effect, since --only names no table; expected a .csv file there");
        }
        return wanted;
    }

    private static String workbook(String table) {
        return table.replace(".csv", ".xlsx");
    }
}
