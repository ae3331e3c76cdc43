package org.betawall.cli;

import java.util.ArrayList;
import java.util.List;
import org.betawall.io.studyfile.Setting;
import org.betawall.io.studyfile.StudySource;
import picocli.CommandLine.Option;

/** The option {@code --set}, which every command on a study has. */
final class SetOption {
    @Option(
            names = "--set",
            paramLabel = "NAME=VALUE",
            description =
                    "Change an input, as in wind.cov=0.25, or a key, as in calibration.target_beta=3. May be repeated.")
    private List<String> given = new ArrayList<>();

    StudySource applyTo(StudySource source) {
        return source.with(given.stream().map(Setting::parse).toList());
    }
}
