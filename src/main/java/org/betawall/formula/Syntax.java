package org.betawall.formula;

import java.util.List;

/** An expression as written, before its names have values. */
sealed interface Syntax {
    record Literal(double value) implements Syntax {}

    record Name(Token token) implements Syntax {}

    record Call(Builtin function, List<Syntax> arguments) implements Syntax {}

    /** A comparison in which values that differ only by the rounding of a unit conversion count as equal. */
    record Loose(String operator, Syntax left, Syntax right) implements Syntax {}

    /** Operators applied from left to right. A list, not a tree, so that a long sum needs no deep recursion. */
    record Chain(List<String> operators, List<Syntax> operands) implements Syntax {}
}
