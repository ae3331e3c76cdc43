package org.betawall.cli;

import picocli.CommandLine.Command;

@Command(name = "assess")
final class AssessCommand {}
