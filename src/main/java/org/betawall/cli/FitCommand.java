package org.betawall.cli;

import picocli.CommandLine.Command;

@Command(name = "fit")
final class FitCommand {}
