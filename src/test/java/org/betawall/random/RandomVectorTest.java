package org.betawall.random;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.betawall.column.Kernels.BLOCK;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.betawall.column.Kernels;
import org.betawall.column.Program;
import org.betawall.column.Workspace;
import org.betawall.formula.Graph;
import org.junit.jupiter.api.Test;

class RandomVectorTest {
    private static final Variable NORMAL = Variable.of(Family.NORMAL, 1, 0.1);
    private static final Variable WIDE = Variable.of(Family.LOGNORMAL, 1, 1);

    @Test
    void lognormalScoresGetTheClosedFormCorrelation() {
        RandomVector vector = vector(WIDE, WIDE, NORMAL, new Correlation("a", "b", 0.5));
        double[] values = vector.fromNormals(new double[] {1, 0, 0});
        assertThat(WIDE.distribution().toNormal(values[1])).isCloseTo(Math.log(1.5) / Math.log(2), within(1e-7));
    }

    @Test
    void samplesOfMixedFamiliesHaveTheCorrelationsAskedFor() {
        RandomVector vector = vector(
                Variable.of(Family.GUMBEL, 1, 0.3), NORMAL, Variable.uniform(0, 1), new Correlation("c", "a", -0.6));
        Draws draws = new Draws(new Graph());
        Workspace workspace = Program.of(vector.sample(draws)).workspace(Kernels.scalar());
        Stream stream = new Stream(draws.list(), Kernels.scalar());
        stream.start(1, 0);
        double[][] samples = new double[3][1000 * BLOCK];
        for (int block = 0; block < 1000; block++) {
            int start = block * BLOCK;
            workspace.run(
                    stream.next(), BLOCK, (k, column, count) -> System.arraycopy(column, 0, samples[k], start, count));
        }
        assertThat(new PearsonsCorrelation().correlation(samples[0], samples[2]))
                .isCloseTo(-0.6, within(0.004));
        assertThat(new PearsonsCorrelation().correlation(samples[0], samples[1]))
                .isCloseTo(0, within(0.006));
    }

    @Test
    void correlationsThatCannotExistAreRefusedByName() {
        assertThatThrownBy(() -> vector(
                        NORMAL,
                        NORMAL,
                        NORMAL,
                        new Correlation("a", "b", 0.9),
                        new Correlation("a", "c", 0.9),
                        new Correlation("b", "c", -0.9)))
                .hasMessageContaining("among a, b, c cannot exist together");
    }

    @Test
    void theMatrixIsCheckedAgainAfterConversion() {
        // -0.35 thrice is a valid matrix, but the scores would need log2(0.65) = -0.62 thrice.
        assertThatThrownBy(() -> vector(
                        WIDE,
                        WIDE,
                        WIDE,
                        new Correlation("a", "b", -0.35),
                        new Correlation("a", "c", -0.35),
                        new Correlation("b", "c", -0.35)))
                .hasMessageContaining("normal scores");
    }

    @Test
    void aCorrelationBeyondTheDistributionsIsRefusedWithTheirRange() {
        assertThatThrownBy(() -> vector(WIDE, WIDE, NORMAL, new Correlation("a", "b", -0.7)))
                .hasMessageContaining("between -0.500 and 1.000");
    }

    private static RandomVector vector(Variable a, Variable b, Variable c, Correlation... correlations) {
        return RandomVector.of(new TreeMap<>(Map.of("a", a, "b", b, "c", c)), List.of(correlations));
    }
}
