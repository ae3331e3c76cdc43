package org.betawall.cli;

import java.io.IOException;
import org.betawall.input.InputException;
import org.betawall.io.results.ComparisonOutput;
import org.betawall.io.results.Destination;
import org.betawall.report.ComparisonReport;
import org.betawall.study.Study;
import org.betawall.study.WallStudy;
import org.betawall.study.comparison.Comparer;
import org.betawall.study.comparison.Comparison;
import picocli.CommandLine.Command;

@Command(
        name = "compare",
        description =
                "Set the current provision against proposals: beta, its spread, and the design strength gained or lost.",
        footer = "  betawall compare configs/tms-402-ballot.toml")
final class CompareCommand extends StudyCommand {
    @Override
    String answer(Study study, Destination destination) throws IOException {
        if (!(study instanceof WallStudy walls)) {
            throw new InputException("a limit_state has no provisions to compare; expected a study of walls");
        }
        Comparison comparison = Comparer.compare(walls);
        String text = ComparisonOutput.write(comparison, destination);
        commit(ComparisonReport.of(comparison, destination.units()), destination);
        return text;
    }
}
