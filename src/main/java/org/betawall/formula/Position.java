package org.betawall.formula;

/** A place in a formula's text, from line 1 and column 1, for the faults that only the formula's user can see. */
public record Position(int line, int column) {
    public static Position of(Definition definition) {
        return new Position(definition.start().line(), definition.start().column());
    }

    public FormulaException fault(String problem) {
        return new FormulaException(new Token(Token.Kind.END, "", 0, line, column), problem);
    }
}
