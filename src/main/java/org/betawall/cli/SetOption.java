package org.betawall.cli;

import org.betawall.io.studyfile.Setting;
import org.betawall.io.studyfile.StudySource;
import picocli.CommandLine.Model.CommandSpec;

/** The option {@code --set}, which every command on a study has. */
final class SetOption {
    private SetOption() {}

    static CommandSpec mixin() {
        return CommandSpec.create()
                .addOption(Options.list(
                                "--set",
                                "NAME=VALUE",
                                "Change an input, as in wind.cov=0.25, or a key, as in calibration.target_beta=3. May be repeated.")
                        .build());
    }

    static StudySource apply(CommandSpec options, StudySource source) {
        return source.with(
                Options.given(options, "--set").stream().map(Setting::parse).toList());
    }
}
