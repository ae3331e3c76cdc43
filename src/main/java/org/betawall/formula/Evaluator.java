package org.betawall.formula;

import java.util.Arrays;
import java.util.List;

/** Evaluates one node at one point at a time, with its gradient by reverse differentiation. Not thread-safe. */
public final class Evaluator {
    private static final int MOST_ARGUMENTS = 3;

    /** The nodes in the order of evaluation, with the output last. */
    private final Node[] steps;

    /** For each step, the steps of its first three arguments. One that it lacks is the place after the last step. */
    private final int[] reads;

    /** The step of each node, by its id. */
    private final int[] places;

    private final double[] values;
    private final double[] adjoints;

    private Evaluator(Node output) {
        this.steps = output.graph().needed(List.of(output)).toArray(Node[]::new);
        this.places = new int[output.id() + 1];
        this.reads = new int[MOST_ARGUMENTS * steps.length];
        for (int i = 0; i < steps.length; i++) {
            places[steps[i].id()] = i;
            List<Node> arguments = steps[i].arguments();
            for (int k = 0; k < MOST_ARGUMENTS; k++) {
                reads[MOST_ARGUMENTS * i + k] =
                        k < arguments.size() ? places[arguments.get(k).id()] : steps.length;
            }
        }
        this.values = new double[steps.length + 1];
        this.adjoints = new double[steps.length];
    }

    private Evaluator(Evaluator other) {
        this.steps = other.steps;
        this.places = other.places;
        this.reads = other.reads;
        this.values = new double[steps.length + 1];
        this.adjoints = new double[steps.length];
    }

    /** Prepares to evaluate a node. Each thread needs an evaluator of its own. */
    public static Evaluator of(Node output) {
        return new Evaluator(output);
    }

    /** Returns an evaluator of the same node for another thread, in far less time than {@link #of} takes. */
    public Evaluator copy() {
        return new Evaluator(this);
    }

    /**
     * Returns the node's value at a point.
     *
     * @param point the value of each input, by its index
     * @throws ArrayIndexOutOfBoundsException if the point lacks an input that the node reads
     */
    public double value(double... point) {
        for (int i = 0; i < steps.length; i++) {
            Node node = steps[i];
            values[i] = switch (node.op()) {
                case CONSTANT -> node.value();
                case INPUT -> point[node.index()];
                case CALL -> node.function().at(argumentValues(node));
                case SCALE -> node.value() * argument(i, 0);
                default -> node.op().apply(argument(i, 0), argument(i, 1), argument(i, 2));
            };
        }
        return values[steps.length - 1];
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
        adjoints[steps.length - 1] = 1;
        for (int i = steps.length - 1; i >= 0; i--) {
            Node node = steps[i];
            double adjoint = adjoints[i];
            if (adjoint == 0) {
                continue;
            }
            if (node.op() == Op.INPUT) {
                gradient[node.index()] = adjoint;
            }
            for (int k = 0; k < node.arguments().size(); k++) {
                Node argument = node.arguments().get(k);
                if (!argument.isConstant()) {
                    adjoints[places[argument.id()]] += adjoint * slope(i, k);
                }
            }
        }
        return value;
    }

    private double slope(int i, int k) {
        Node node = steps[i];
        double a = argument(i, 0);
        double b = argument(i, 1);
        double result = values[i];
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

    private double argument(int step, int k) {
        return values[reads[MOST_ARGUMENTS * step + k]];
    }

    private double[] argumentValues(Node node) {
        double[] arguments = new double[node.arguments().size()];
        Arrays.setAll(arguments, k -> values[places[node.arguments().get(k).id()]]);
        return arguments;
    }
}
