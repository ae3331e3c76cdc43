package org.betawall.formula;

/** What a {@link Node} computes. NaN passes through every operation, comparisons included, so that it is never lost. */
public enum Op {
    /** A fixed number, which is {@link Node#value()}. */
    CONSTANT,
    /** The input whose index is {@link Node#index()}. */
    INPUT,
    /** The value of a {@link ColumnFunction} of the arguments. */
    CALL,
    /** The argument times {@link Node#value()}. */
    SCALE,
    /** The sum of two arguments. */
    ADD,
    /** The product of two arguments. */
    MULTIPLY,
    /** The first argument divided by the second. */
    DIVIDE,
    /** The first argument raised to the power of the second. */
    POWER,
    /** The lesser of two arguments. */
    MIN,
    /** The greater of two arguments. */
    MAX,
    /** 1 where the first argument is less than the second, and otherwise 0. */
    LESS,
    /** 1 where the first argument is at most the second, and otherwise 0. */
    LESS_OR_EQUAL,
    /** 1 where two arguments are equal, and otherwise 0. */
    EQUAL,
    /** The second argument where the first is not 0, else the third. */
    IF,
    /** The square root. */
    SQRT,
    /** The exponential function. */
    EXP,
    /** The natural logarithm. */
    LOG,
    /** The absolute value. */
    ABS,
    /** The sine of an angle in radians. */
    SIN,
    /** The cosine of an angle in radians. */
    COS,
    /** The tangent of an angle in radians. */
    TAN;

    /**
     * Applies this operation to numbers. Arguments beyond those that it takes are ignored.
     *
     * @throws IllegalStateException for {@link #CONSTANT}, {@link #INPUT}, {@link #CALL} and {@link #SCALE}, whose
     *     values depend on their node
     */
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
