package org.betawall.io;

import org.betawall.masonry.Unit;

/** The system of units in which output is given. */
public enum Units {
    /** Millimetres, square millimetres, megapascals and kilonewtons. */
    SI,
    /** Inches, square inches, pounds per square inch and kips. */
    US;

    /** This system's unit for what {@code unit} measures. */
    public Unit of(Unit unit) {
        return switch (unit.quantity()) {
            case LENGTH -> this == SI ? Unit.MM : Unit.IN;
            case AREA -> this == SI ? Unit.MM2 : Unit.IN2;
            case STRESS -> this == SI ? Unit.MPA : Unit.PSI;
            case FORCE -> this == SI ? Unit.KN : Unit.KIP;
            case NUMBER -> Unit.NONE;
        };
    }

    /** A value in {@code unit}, expressed in this system. */
    public double convert(double value, Unit unit) {
        return unit.to(of(unit), value);
    }
}
