package org.betawall.statistics;

/**
 * A point of a plot.
 *
 * <p>Internal: it serves the report, and may change in any release.
 *
 * @hidden
 */
public record Point(double x, double y) {}
