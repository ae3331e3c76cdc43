package org.betawall.cli;

import picocli.CommandLine.Command;

@Command(name = "strength")
final class StrengthCommand {}
