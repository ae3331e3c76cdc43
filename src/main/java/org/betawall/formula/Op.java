package org.betawall.formula;

/** What a {@link Node} computes. NaN passes through every operation, comparisons included, so that it is never lost. */
public enum Op {
    CONSTANT,
    INPUT,
    /** A {@link ColumnFunction}. */
    CALL,
    /** The argument times {@link Node#value()}. */
    SCALE,
    ADD,
    MULTIPLY,
    DIVIDE,
    POWER,
    MIN,
    MAX,
    LESS,
    LESS_OR_EQUAL,
    EQUAL,
    /** The second argument where the first is not 0, else the third. */
    IF,
    SQRT,
    EXP,
    LOG,
    ABS,
    SIN,
    COS,
    TAN;

    /** The result for arguments {@code a}, {@code b} and {@code c}; those past the operation's count are ignored. */
    public double apply(double a, double b, double c) {
        return switch (this) {
            case ADD -> a + b;
            case MULTIPLY -> a * b;
            case DIVIDE -> a / b;
            case POWER -> Double.isNaN(a) ? a : StrictMath.pow(a, b);
            case MIN -> a < b || Double.isNaN(a) ? a : b;
            case MAX -> a > b || Double.isNaN(a) ? a : b;
            case LESS -> truth(a < b, a >= b);
            case LESS_OR_EQUAL -> truth(a <= b, a > b);
            case EQUAL -> truth(a == b, a < b || a > b);
            case IF -> Double.isNaN(a) ? a : a == 0 ? c : b;
            case SQRT -> Math.sqrt(a);
            case EXP -> StrictMath.exp(a);
            case LOG -> StrictMath.log(a);
            case ABS -> Math.abs(a);
            case SIN -> StrictMath.sin(a);
            case COS -> StrictMath.cos(a);
            case TAN -> StrictMath.tan(a);
            case CONSTANT, INPUT, CALL, SCALE -> throw new IllegalStateException(this + " needs its node");
        };
    }

    private static double truth(boolean holds, boolean fails) {
        return holds ? 1 : fails ? 0 : Double.NaN;
    }
}
