package org.betawall.formula;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;

/**
 * Rewrites definitions that are written with other names and in other units than the formula that they are to join.
 *
 * @param names gives the formula's name for one as written
 * @param sizes gives, for a name of the formula, the size of the written unit in the formula's own
 */
record Translation(UnaryOperator<String> names, ToDoubleFunction<String> sizes) {

    /** The definition with its text as written, and its value in the formula's units. */
    Definition apply(Definition written, String unit) {
        Token name = renamed(written.start());
        return new Definition(
                name,
                unit,
                written.text(),
                written.comment(),
                scaled(apply(written.expression()), "*", name),
                written.reads().stream().map(this::renamed).toList());
    }

    private Syntax apply(Syntax syntax) {
        if (syntax instanceof Syntax.Name name) {
            Token token = renamed(name.token());
            return scaled(new Syntax.Name(token), "/", token);
        }
        if (syntax instanceof Syntax.Call call) {
            return new Syntax.Call(
                    call.function(), call.arguments().stream().map(this::apply).toList());
        }
        if (syntax instanceof Syntax.Chain chain) {
            List<Syntax> operands = chain.operands().stream().map(this::apply).toList();
            if (Parser.COMPARISONS.contains(chain.operators().get(0))) {
                return new Syntax.Loose(chain.operators().get(0), operands.get(0), operands.get(1));
            }
            return new Syntax.Chain(chain.operators(), operands);
        }
        return syntax;
    }

    private Syntax scaled(Syntax value, String operator, Token name) {
        double size = sizes.applyAsDouble(name.text());
        return size == 1 ? value : of(value, operator, new Syntax.Literal(size));
    }

    private Token renamed(Token token) {
        return new Token(token.kind(), names.apply(token.text()), token.offset(), token.line(), token.column());
    }

    private static Syntax of(Syntax left, String operator, Syntax right) {
        return new Syntax.Chain(List.of(operator), List.of(left, right));
    }
}
