package org.betawall.reliability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.betawall.reliability.Benchmark.normal;
import static org.betawall.reliability.Benchmark.problem;
import static org.betawall.reliability.Benchmark.standard;

import java.util.List;
import java.util.stream.LongStream;
import org.betawall.formula.Formula;
import org.betawall.input.InputException;
import org.betawall.random.Correlation;
import org.betawall.random.RandomVector;
import org.betawall.random.Variable;
import org.betawall.reliability.SobolIndices.Index;
import org.junit.jupiter.api.Test;

class SobolIndicesTest {
    @Test
    void meetTheClosedFormOfIshigamisFunction() {
        Variable angle = Variable.uniform(-Math.PI, Math.PI);
        double first = Math.pow(1 + 0.1 * Math.pow(Math.PI, 4) / 5, 2) / 2;
        double second = 49.0 / 8;
        double joint = 0.01 * Math.pow(Math.PI, 8) * 8 / 225;
        double variance = first + second + joint;
        double[][] parts = {{first, first + joint}, {second, second}, {0, joint}};

        SobolIndices found =
                SobolIndices.of(problem("sin(x1) + 7*sin(x2)^2 + 0.1*x3^4*sin(x1)", angle, angle, angle), 100_000, 1);

        assertThat(found.variance()).isCloseTo(variance, withinPercentage(2));
        for (int i = 0; i < parts.length; i++) {
            Index index = found.indices().get(i);
            assertThat(index.first()).isCloseTo(parts[i][0] / variance, within(4 * index.firstError()));
            assertThat(index.total()).isCloseTo(parts[i][1] / variance, within(4 * index.totalError()));
            assertThat(Math.max(index.firstError(), index.totalError())).isLessThan(0.005);
        }
    }

    @Test
    void standardErrorsMatchTheScatterOverSeeds() {
        LimitState linear = standard(2, "1000 + 3*x1 - 4*x2");

        List<Index> runs = LongStream.rangeClosed(1, 200)
                .mapToObj(seed -> SobolIndices.of(linear, 2000, seed).indices().get(0))
                .toList();

        assertThat(runs.stream()
                        .filter(run -> Math.abs(run.first() - 0.36) < Estimate.Z95 * run.firstError())
                        .count())
                .isBetween(180L, 198L);
        assertThat(runs.stream()
                        .filter(run -> Math.abs(run.total() - 0.36) < Estimate.Z95 * run.totalError())
                        .count())
                .isBetween(180L, 198L);
    }

    @Test
    void whatTheMarginIgnoresHasNoShare() {
        assertThat(SobolIndices.of(standard(2, "x2"), 100, 1).indices())
                .extracting(Index::total)
                .containsExactly(0.0, 1.0);
        assertThat(SobolIndices.of(standard(1, "5"), 100, 1).indices()).containsExactly(new Index("x1", 0, 0, 0, 0));
    }

    @Test
    void samplesWithoutAMarginAreCounted() {
        // A sample is a pair, and either of the two may be negative.
        assertThat(SobolIndices.of(standard(1, "sqrt(x1)"), 10_000, 1).invalid())
                .isCloseTo(7500, within(200L));
    }

    @Test
    void correlatedVariablesAreRefused() {
        RandomVector tied = RandomVector.of(
                Benchmark.numbered(normal(0, 1), normal(0, 1)), List.of(new Correlation("x1", "x2", 0.5)));

        assertThatThrownBy(() -> SobolIndices.of(LimitState.of(tied, Formula.parse("x1 - x2")), 100, 1))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("independent");
    }
}
