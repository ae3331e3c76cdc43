package org.betawall.cli;

import org.betawall.io.Presets;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
        name = "presets",
        description =
                "Show the loads, materials, combinations, targets and design spaces that a study can name, with their sources.",
        footer = "  betawall presets")
final class PresetsCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Override
    public void run() {
        spec.commandLine().getOut().print(Presets.text());
    }
}
