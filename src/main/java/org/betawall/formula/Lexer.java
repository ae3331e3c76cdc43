package org.betawall.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.betawall.formula.Token.Kind;

/** Splits a formula into tokens. */
final class Lexer {
    /** Matches one token. It has a group for each {@link Kind}, in the order of that enum. */
    private static final Pattern TOKEN = Pattern.compile("((?:[0-9]+\\.?[0-9]*|\\.[0-9]+)(?:[eE][-+]?[0-9]+)?)"
            + "|(f['\u2019\u2032]m\\b|[\\p{L}_][\\p{L}0-9_]*)"
            + "|(<=|>=|==|!=|[-+*/^(),<>=;])"
            + "|(\\[[^\\]\\n]*\\])"
            + "|(#[^\\n]*)");

    private static final Kind[] KINDS = Kind.values();

    private Lexer() {}

    static List<Token> tokens(String text) {
        List<Token> tokens = new ArrayList<>();
        Matcher matcher = TOKEN.matcher(text);
        int line = 1;
        int lineStart = 0;
        int at = 0;
        while (at < text.length()) {
            char next = text.charAt(at);
            if (Character.isWhitespace(next) || Character.isSpaceChar(next)) {
                at++;
                if (next == '\n') {
                    line++;
                    lineStart = at;
                }
                continue;
            }
            int column = at - lineStart + 1;
            if (!matcher.region(at, text.length()).lookingAt()) {
                Token stray = new Token(Kind.SYMBOL, Character.toString(text.codePointAt(at)), at, line, column);
                throw new FormulaException(
                        stray,
                        "found " + stray.shown() + "; expected a number, a name or one of + - * / ^ ( ) , < > =");
            }
            int group = 1;
            while (matcher.start(group) < 0) {
                group++;
            }
            tokens.add(new Token(KINDS[group - 1], matcher.group(), at, line, column));
            at = matcher.end();
        }
        tokens.add(new Token(Kind.END, "", at, line, at - lineStart + 1));
        return tokens;
    }
}
