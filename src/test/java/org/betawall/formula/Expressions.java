package org.betawall.formula;

import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;

/** Random formulas of x and y, each with its value in plain Java. */
public final class Expressions {
    private Expressions() {}

    public record Expression(String text, DoubleBinaryOperator plain) {
        public Node node() {
            return Expressions.node(text);
        }

        @Override
        public String toString() {
            return text;
        }
    }

    /** A formula of x and y, in a new graph with those two inputs. */
    public static Node node(String text) {
        Graph graph = new Graph();
        return Formula.parse(text)
                .bind(graph, name -> graph.input(name.equals("x") ? 0 : 1))
                .apply(Formula.RESULT);
    }

    /** Bounded and continuous, so that a rounding error stays small on its way up. */
    public static Arbitrary<Expression> tame(int depth) {
        if (depth == 0) {
            return leaves();
        }
        Arbitrary<Expression> inner = tame(depth - 1);
        return Arbitraries.oneOf(
                inner,
                binary(inner, "(%s + %s)", (a, b) -> a + b),
                binary(inner, "(%s - %s)", (a, b) -> a - b),
                binary(inner, "(%s * %s / 3)", (a, b) -> a * b / 3),
                binary(inner, "(%s / (1 + %s^2))", (a, b) -> a / (1 + b * b)),
                binary(inner, "min(%s, %s)", Math::min),
                binary(inner, "max(%s, %s, -1)", (a, b) -> Math.max(Math.max(a, b), -1)),
                binary(inner, "if(x < y, %s, %s)", null),
                binary(inner, "((2 + sin(%s))^cos(%s))", (a, b) -> Math.pow(2 + Math.sin(a), Math.cos(b))),
                unary(inner, "(-%s)", a -> -a),
                unary(inner, "clamp(%s, -1, 2)", a -> Math.min(2, Math.max(-1, a))),
                unary(inner, "sqrt(3 * (1 + abs(%s)))", a -> Math.sqrt(3 * (1 + Math.abs(a)))),
                unary(inner, "((2 * (1 + abs(%s)))^-0.3)", a -> Math.pow(2 * (1 + Math.abs(a)), -0.3)),
                unary(inner, "(sin(%s)^5)", a -> Math.pow(Math.sin(a), 5)),
                unary(inner, "exp(-abs(%s))", a -> Math.exp(-Math.abs(a))),
                unary(inner, "log(2 + abs(%s))", a -> Math.log(2 + Math.abs(a))),
                unary(inner, "tan(cos(%s))", a -> Math.tan(Math.cos(a))));
    }

    /** Any operation on anything, NaN and infinity and all; as text only. */
    public static Arbitrary<String> wild(int depth) {
        if (depth == 0) {
            return Arbitraries.of("x", "y", "x", "y", "0", "1", "-2.5", "1e300");
        }
        Arbitrary<String> inner = wild(depth - 1);
        Arbitrary<String> shapes = Arbitraries.of(
                "(%s + %s)",
                "(%s - %s)",
                "(%s * %s)",
                "(%s / %s)",
                "(%s ^ %s)",
                "(%s < %s)",
                "(%s >= %s)",
                "(%s == %s)",
                "(%s != %s)",
                "min(%s, %s)",
                "max(%s, %s)",
                "if(%s, %s, %s)",
                "sqrt(%s)",
                "exp(%s)",
                "log(%s)",
                "abs(%s)",
                "sin(%s)");
        return Combinators.combine(shapes, inner, inner, inner).as((shape, a, b, c) -> shape.formatted(a, b, c));
    }

    private static Arbitrary<Expression> leaves() {
        return Arbitraries.of(
                new Expression("x", (x, y) -> x),
                new Expression("y", (x, y) -> y),
                new Expression("0", (x, y) -> 0),
                new Expression("1.5", (x, y) -> 1.5),
                new Expression("pi", (x, y) -> Math.PI));
    }

    private static Arbitrary<Expression> unary(Arbitrary<Expression> inner, String shape, DoubleUnaryOperator op) {
        return inner.map(
                a -> new Expression(shape.formatted(a), (x, y) -> op.applyAsDouble(a.plain.applyAsDouble(x, y))));
    }

    /** With no operator, the first where x is less than y. */
    private static Arbitrary<Expression> binary(Arbitrary<Expression> inner, String shape, DoubleBinaryOperator op) {
        return Combinators.combine(inner, inner)
                .as((a, b) -> new Expression(
                        shape.formatted(a, b),
                        (x, y) -> op == null
                                ? (x < y ? a : b).plain.applyAsDouble(x, y)
                                : op.applyAsDouble(a.plain.applyAsDouble(x, y), b.plain.applyAsDouble(x, y))));
    }
}
