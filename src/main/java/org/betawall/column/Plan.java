package org.betawall.column;

import java.util.List;
import org.betawall.column.Kernel.Kind;
import org.betawall.formula.ColumnFunction;
import org.betawall.formula.Node;
import org.betawall.formula.Op;
import org.jspecify.annotations.Nullable;

/**
 * How a node is computed: by its function if it has one, else by a kernel. Kernels take constant factors and terms as
 * numbers, so those cost no pass of their own.
 */
record Plan(Kind kind, @Nullable ColumnFunction function, List<Node> reads, double p, double q) {
    static Plan of(Node node) {
        List<Node> arguments = node.arguments();
        return switch (node.op()) {
            case CONSTANT -> loop(Kind.FILL, arguments, node.value(), 0);
            case SCALE -> loop(Kind.AFFINE, arguments, node.value(), -0.0);
            case ADD -> scaled(arguments, Kind.SUM, Kind.AFFINE);
            case MIN -> scaled(arguments, Kind.MIN, Kind.AT_MOST);
            case MAX -> scaled(arguments, Kind.MAX, Kind.AT_LEAST);
            case EXP -> scaled(arguments.get(0), Kind.EXP, 0);
            case LOG -> scaled(arguments.get(0), Kind.LOG, 0);
            case MULTIPLY -> loop(Kind.PRODUCT, arguments, 0, 0);
            case DIVIDE -> loop(Kind.QUOTIENT, arguments, 0, 0);
            case LESS, LESS_OR_EQUAL, IF, SQRT, ABS ->
                loop(Kind.valueOf(node.op().name()), arguments, 0, 0);
            case POWER, EQUAL, SIN, COS, TAN -> call(pointwise(node.op()), arguments);
            case CALL -> call(node.function(), arguments);
            case INPUT -> throw new IllegalArgumentException("an input needs no step");
        };
    }

    /** One kernel for this and for the plan of what it reads in place {@code k}, to the same bits; null if there is none. */
    @Nullable
    Plan fusedWith(int k, Plan inner) {
        if (reads.size() != 2 || inner.reads.size() != 2) {
            return null;
        }
        List<Node> three = List.of(inner.reads.get(0), inner.reads.get(1), reads.get(1 - k));
        if (kind == Kind.SUM && inner.kind == Kind.PRODUCT) {
            return loop(Kind.PRODUCT_PLUS, three, k == 0 ? p : q, k == 0 ? q : p);
        }
        return kind != Kind.PRODUCT
                ? null
                : switch (inner.kind) {
                    case SUM -> loop(Kind.SUM_TIMES, three, inner.p, inner.q);
                    case MIN -> loop(Kind.MIN_TIMES, three, inner.p, inner.q);
                    case PRODUCT -> loop(Kind.PRODUCT_TIMES, three, 0, 0);
                    default -> null;
                };
    }

    private static Plan scaled(List<Node> arguments, Kind withColumn, Kind withNumber) {
        Node a = arguments.get(0);
        Node b = arguments.get(1);
        return b.isConstant()
                ? scaled(a, withNumber, b.value())
                : loop(withColumn, List.of(a.core(), b.core()), a.factor(), b.factor());
    }

    private static Plan scaled(Node a, Kind kind, double q) {
        return loop(kind, List.of(a.core()), a.factor(), q);
    }

    /** For operations too rare in a wall's strength to earn a vector kernel. */
    private static ColumnFunction pointwise(Op op) {
        return (out, arguments, count) -> {
            for (int i = 0; i < count; i++) {
                out[i] = op.apply(arguments[0][i], arguments[arguments.length - 1][i], 0);
            }
        };
    }

    private static Plan loop(Kind kind, List<Node> reads, double p, double q) {
        return new Plan(kind, null, reads, p, q);
    }

    private static Plan call(ColumnFunction function, List<Node> reads) {
        return new Plan(Kind.FILL, function, reads, 0, 0);
    }
}
