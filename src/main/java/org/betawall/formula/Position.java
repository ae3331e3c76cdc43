package org.betawall.formula;

/**
 * A place in a formula's text. It lets code that uses a formula report a fault that the parser cannot see, such as a
 * name that nothing reads.
 *
 * @param line the line, counted from 1
 * @param column the column, counted from 1
 */
public record Position(int line, int column) {
    /** Returns the place at which a definition starts. */
    public static Position of(Definition definition) {
        return new Position(definition.start().line(), definition.start().column());
    }

    /** Returns an exception, for the caller to throw, whose message is this place followed by the problem. */
    public FormulaException fault(String problem) {
        return new FormulaException(new Token(Token.Kind.END, "", 0, line, column), problem);
    }
}
