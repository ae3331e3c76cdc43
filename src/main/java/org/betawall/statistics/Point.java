package org.betawall.statistics;

/** A point of a plot. */
public record Point(double x, double y) {}
