package org.betawall.formula;

import java.util.Arrays;
import java.util.List;

/** Evaluates one node at one point at a time, with its gradient by reverse differentiation. Not thread-safe. */
public final class Evaluator {
    private final Node output;
    private final List<Node> steps;
    private final double[] values;
    private final double[] adjoints;

    private Evaluator(Node output) {
        this.output = output;
        this.steps = output.graph().needed(List.of(output));
        this.values = new double[output.id() + 1];
        this.adjoints = new double[output.id() + 1];
    }

    /** Prepares to evaluate a node. Each thread needs an evaluator of its own. */
    public static Evaluator of(Node output) {
        return new Evaluator(output);
    }

    /**
     * Returns the node's value at a point.
     *
     * @param point the value of each input, by its index
     * @throws ArrayIndexOutOfBoundsException if the point lacks an input that the node reads
     */
    public double value(double... point) {
        for (Node node : steps) {
            values[node.id()] = switch (node.op()) {
                case CONSTANT -> node.value();
                case INPUT -> point[node.index()];
                case CALL -> node.function().at(argumentValues(node));
                case SCALE -> node.value() * argument(node, 0);
                default -> node.op().apply(argument(node, 0), argument(node, 1), argument(node, 2));
            };
        }
        return values[output.id()];
    }

    /**
     * Works out the node's value and its derivatives at a point. At a kink they are those of one side.
     *
     * @param point the value of each input, by its index
     * @param gradient receives the derivative by each input, which is 0 for an input that the node does not read
     * @return the node's value
     */
    public double gradient(double[] point, double[] gradient) {
        double value = value(point);
        Arrays.fill(gradient, 0);
        Arrays.fill(adjoints, 0);
        adjoints[output.id()] = 1;
        for (int i = steps.size() - 1; i >= 0; i--) {
            Node node = steps.get(i);
            double adjoint = adjoints[node.id()];
            if (adjoint == 0) {
                continue;
            }
            if (node.op() == Op.INPUT) {
                gradient[node.index()] = adjoint;
            }
            for (int k = 0; k < node.arguments().size(); k++) {
                Node argument = node.arguments().get(k);
                if (!argument.isConstant()) {
                    adjoints[argument.id()] += adjoint * slope(node, k);
                }
            }
        }
        return value;
    }

    private double slope(Node node, int k) {
        double a = argument(node, 0);
        double b = argument(node, 1);
        double result = values[node.id()];
        return switch (node.op()) {
            case CONSTANT, INPUT, LESS, LESS_OR_EQUAL, EQUAL -> 0;
            case CALL -> node.function().slope(argumentValues(node), k);
            case SCALE -> node.value();
            case ADD -> 1;
            case MULTIPLY -> k == 0 ? b : a;
            case DIVIDE -> k == 0 ? 1 / b : -result / b;
            case POWER -> k == 0 ? b * StrictMath.pow(a, b - 1) : result * StrictMath.log(a);
            case MIN, MAX -> (result == b) == (k == 1) ? 1 : 0;
            case IF -> k == (a == 0 ? 2 : 1) ? 1 : 0;
            case SQRT -> 0.5 / result;
            case EXP -> result;
            case LOG -> 1 / a;
            case ABS -> a < 0 ? -1 : 1;
            case SIN -> StrictMath.cos(a);
            case COS -> -StrictMath.sin(a);
            case TAN -> 1 + result * result;
        };
    }

    private double argument(Node node, int k) {
        return k < node.arguments().size() ? values[node.arguments().get(k).id()] : 0;
    }

    private double[] argumentValues(Node node) {
        double[] arguments = new double[node.arguments().size()];
        Arrays.setAll(arguments, k -> argument(node, k));
        return arguments;
    }
}
