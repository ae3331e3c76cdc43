package org.betawall.formula;

import org.betawall.input.InputException;

/** A fault in a formula, with its position in the text. */
public final class FormulaException extends InputException {
    private final int line;
    private final int column;

    FormulaException(Token at, String problem) {
        super("line " + at.line() + ", column " + at.column() + " of the formula: " + problem);
        this.line = at.line();
        this.column = at.column();
    }

    /** From 1. */
    public int line() {
        return line;
    }

    /** From 1. */
    public int column() {
        return column;
    }
}
