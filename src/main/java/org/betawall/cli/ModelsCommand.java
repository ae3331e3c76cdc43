package org.betawall.cli;

import picocli.CommandLine.Command;

@Command(name = "models")
final class ModelsCommand {}
