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

    /** Returns the name that is defined, which is {@link Formula#RESULT} for a bare expression. */
    public String name() {
        return name.text();
    }

    /** Returns the text in square brackets after the name, or an empty string. It is a label, and converts no value. */
    public String unit() {
        return unit;
    }

    /** Returns the expression as it was written, joined into one line. */
    public String text() {
        return text;
    }

    /** Returns the comment on the statement's last line without its {@code #}, or an empty string. */
    public String comment() {
        return comment;
    }

    /** Returns the names that the expression reads, each once, in the order of their first use. */
    public List<String> names() {
        return reads.stream().map(Token::text).distinct().toList();
    }

    Definition named(String other) {
        return new Definition(
                new Token(name.kind(), other, name.offset(), name.line(), name.column()),
                unit,
                text,
                comment,
                expression,
                reads);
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
