package org.betawall.cli;

import org.betawall.io.Units;
import picocli.CommandLine.Option;

/** The {@code --units} option of every command that prints a quantity. */
final class UnitsOption {
    @Option(
            names = "--units",
            paramLabel = "si|us",
            description = "Units of the output. Default: si, unless the study that is run states its units.")
    Units units = Units.SI;
}
