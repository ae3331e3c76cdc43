package org.betawall.formula;

import org.betawall.input.InputException;

/** A fault in a formula, with its position in the text. */
public final class FormulaException extends InputException {
    /** The line of the fault, counted from 1. */
    private final int line;
    /** The column of the fault, counted from 1. */
    private final int column;

    FormulaException(Token at, String problem) {
        super("line " + at.line() + ", column " + at.column() + " of the formula: " + problem);
        this.line = at.line();
        this.column = at.column();
    }

    /** Returns the line of the formula's text on which the fault lies, counted from 1. */
    public int line() {
        return line;
    }

    /** Returns the column at which the fault starts, counted from 1. */
    public int column() {
        return column;
    }
}
