package org.betawall.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.betawall.input.InputException;
import org.betawall.input.note.Note;
import org.betawall.io.StrengthTable;
import org.betawall.io.WallTable;
import org.betawall.io.results.Wording;
import org.betawall.io.walls.WallDefault;
import org.betawall.masonry.ShearModel;
import org.betawall.masonry.Wall;
import org.betawall.study.limitstate.EquationScale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "strength",
        description = {
            "Work out the strength of each wall under each model, as CSV.",
            "The nominal and design columns are for diagonal shear. Sliding and flexure are nominal, and the least"
                    + " nominal strength governs."
        },
        footer = {
            "  betawall strength walls.csv > strengths.csv",
            "  betawall strength walls.xlsx --models tms-402-22,dillon-2015 --units us",
            "  betawall strength walls.csv --models msjc-2013 --explain"
        })
final class StrengthCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "WALLS", description = "A table of walls: CSV, TSV or .xlsx.")
    Path file;

    @Option(names = "--models", split = ",", paramLabel = "ID", description = "The models. Default: all.")
    List<String> ids = List.of("all");

    @Option(names = "--explain", description = "Print every term with its formula, value and unit, in place of CSV.")
    boolean explain;

    @Mixin
    UnitsOption output;

    @Mixin
    private final CommandSpec tables = TableOptions.mixin();

    @Mixin
    private EquationsOption equations;

    @Override
    public Integer call() {
        PrintWriter err = spec.commandLine().getErr();
        List<ShearModel> models = equations.select(ids, TableOptions.printing(err, output.units));
        if (file.toString().toLowerCase(Locale.ROOT).endsWith(".toml")) {
            throw new InputException(file + " is a study; expected a table of walls, such as the study's walls_file");
        }
        Note.Listener told = TableOptions.printing(err, output.units);
        List<Wall> walls = TableOptions.read(tables, told, () -> WallTable.read(file, told));
        PrintWriter out = spec.commandLine().getOut();
        StrengthTable table = new StrengthTable(output.units);
        try {
            if (explain) {
                table.explain(new WatchedOutput(out), walls, models);
            } else {
                table.write(new WatchedOutput(out), walls, models);
            }
        } catch (IOException closed) {
            // The output keeps its error, from which the exit code is decided.
            return 0;
        }
        Wording wording = new Wording(output.units);
        WallDefault.notes(walls).forEach(note -> told.hear(note.at(file.toString())));
        if (walls.stream().anyMatch(wall -> wall.factoredShearKn().isPresent())) {
            told.hear(Note.of("factored_shear has no effect on a strength; a study checks the wall under it")
                    .at(file.toString()));
        }
        for (ShearModel model : models) {
            model.slips(walls).forEach(slip -> err.println(slip.line(wording.isUs())));
            EquationScale.ofTerms(model, walls)
                    .ifPresent(warning -> err.println(Note.warning(warning).line(false)));
            model.secondHand().forEach(detail -> err.println("Second-hand in " + model.id() + ": " + detail));
            for (String detail : model.unconfirmed()) {
                err.println("Unconfirmed in " + model.id() + ": " + detail);
            }
        }
        return 0;
    }
}
