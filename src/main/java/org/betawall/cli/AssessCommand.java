package org.betawall.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.betawall.io.AssessmentFiles;
import org.betawall.io.AssessmentTable;
import org.betawall.io.OutputFolder;
import org.betawall.masonry.PrintedPredictions;
import org.betawall.masonry.ShearModel;
import org.betawall.masonry.ShearModels;
import org.betawall.masonry.assessment.Assessment;
import org.betawall.report.AssessmentReport;
import org.betawall.report.ReportFile;
import org.betawall.statistics.ToleranceLimit;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "assess",
        description = "Compare each model with wall tests: bias, scatter, lower limits and trends.",
        footer = {
            "  betawall assess",
            "  betawall assess --models msjc-2013,dillon-2015 --failure-mode shear --unit-type concrete",
            "  betawall assess davis --units us",
            "  betawall assess my-tests.xlsx --equations results/fit/equation.toml"
        })
final class AssessCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Option(names = "--models", paramLabel = "ID", split = ",", description = "The models to assess. Default: all.")
    private List<String> ids = new ArrayList<>();

    @Mixin
    private EquationsOption equations;

    @Mixin
    private TestsOption tests;

    @Option(
            names = "--proportion",
            paramLabel = "P",
            description = "The share of walls above the tolerance limit. Default: 0.95.")
    private double proportion = 0.95;

    @Option(names = "--confidence", paramLabel = "C", description = "The confidence in that limit. Default: 0.75.")
    private double confidence = 0.75;

    @Option(names = "--out", paramLabel = "DIR", description = "Where the files go. Default: results/assess.")
    private Path out = Path.of("results", "assess");

    @Mixin
    private UnitsOption output;

    @Override
    public Integer call() throws IOException {
        PrintWriter err = spec.commandLine().getErr();
        Assessment assessment = assess(err);
        try (OutputFolder folder = OutputFolder.open(out)) {
            AssessmentFiles.write(assessment, output.units, folder);
            ReportFile.write(AssessmentReport.of(assessment, output.units), Reproduction.of(spec), folder);
            List<String> files = folder.commit();
            spec.commandLine().getOut().print(AssessmentTable.of(assessment, output.units));
            spec.commandLine().getOut().flush();
            err.println("Wrote " + String.join(", ", files) + " to " + out);
        }
        return 0;
    }

    private Assessment assess(PrintWriter err) {
        ToleranceLimit limit = new ToleranceLimit(proportion, confidence);
        ShearModels known = equations.models();
        if (tests.isPrinted()
                && ids.isEmpty()
                && known.ids().equals(ShearModels.builtIn().ids())) {
            return Assessment.of(PrintedPredictions.elmapruk(), tests.filter(), limit);
        }
        List<ShearModel> models = ids.isEmpty() ? known.all() : known.select(ids);
        return Assessment.of(tests.read(err::println), models, tests.filter(), limit);
    }
}
