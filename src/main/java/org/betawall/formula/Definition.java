package org.betawall.formula;

import java.util.List;

/** One statement of a formula: {@code name [unit] = expression # comment}. */
public final class Definition {
    private final Token name;
    private final String unit;
    private final String text;
    private final String comment;
    private final Syntax expression;
    private final List<Token> reads;

    Definition(Token name, String unit, String text, String comment, Syntax expression, List<Token> reads) {
        this.name = name;
        this.unit = unit;
        this.text = text;
        this.comment = comment;
        this.expression = expression;
        this.reads = List.copyOf(reads);
    }

    public String name() {
        return name.text();
    }

    /** What stands in square brackets after the name, or nothing. It is a label, and converts no value. */
    public String unit() {
        return unit;
    }

    /** The expression as written, on one line. */
    public String text() {
        return text;
    }

    /** The comment on the statement's last line, or nothing. */
    public String comment() {
        return comment;
    }

    /** The names that the expression reads, each once. */
    public List<String> names() {
        return reads.stream().map(Token::text).distinct().toList();
    }

    Token start() {
        return name;
    }

    Syntax expression() {
        return expression;
    }

    List<Token> reads() {
        return reads;
    }
}
