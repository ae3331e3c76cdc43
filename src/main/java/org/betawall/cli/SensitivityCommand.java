package org.betawall.cli;

import java.io.IOException;
import org.betawall.io.results.Destination;
import org.betawall.io.results.SensitivityOutput;
import org.betawall.report.SensitivityReport;
import org.betawall.study.Sensitivity;
import org.betawall.study.Study;
import picocli.CommandLine.Command;

@Command(
        name = "sensitivity",
        description = "Rank what moves beta and the calibrated factor, and run the study's sweeps.",
        footer = "  betawall sensitivity configs/partial-grout.toml")
final class SensitivityCommand extends StudyCommand {
    @Override
    String answer(Study study, Destination destination) throws IOException {
        try (ProgressBar progress = progressBar()) {
            Sensitivity sensitivity = Sensitivity.of(study, progress);
            String text = SensitivityOutput.write(sensitivity, destination);
            commit(SensitivityReport.of(sensitivity, destination.units()), destination);
            return text;
        }
    }
}
