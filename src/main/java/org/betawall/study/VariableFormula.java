package org.betawall.study;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.betawall.random.Variable;

/**
 * A variable of a {@link GeneralStudy} whose figures are formulas of the case and the parameters.
 *
 * @param reads the names that those formulas read
 * @param variable makes the variable from the number of each name, in the order of {@code reads}. It throws an {@link
 *     org.betawall.input.InputException} if no such variable can exist, and is safe for many threads
 */
public record VariableFormula(List<String> reads, Function<List<Double>, Variable> variable) {
    /** Copies the names. */
    public VariableFormula {
        reads = List.copyOf(reads);
    }

    /** The variable where each name stands for that number. */
    public Variable at(ToDoubleFunction<String> numbers) {
        return variable.apply(reads.stream().map(numbers::applyAsDouble).toList());
    }
}
