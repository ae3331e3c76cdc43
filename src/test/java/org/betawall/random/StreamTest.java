package org.betawall.random;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.betawall.column.Kernels.BLOCK;
import static org.betawall.column.Kernels.LANES;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.apache.commons.rng.UniformRandomProvider;
import org.betawall.column.Kernels;
import org.betawall.formula.Graph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class StreamTest {
    static List<Kernels> kernels() {
        List<Kernels> all = new ArrayList<>(List.of(Kernels.scalar()));
        Kernels.vector().ifPresent(all::add);
        return all;
    }

    @ParameterizedTest
    @MethodSource("kernels")
    void eachLaneIsACommonsRngGeneratorBitForBit(Kernels kernels) {
        long[] state = new long[4 * LANES];
        LaneSeeds.of(7, 3).spread(state);
        LaneSeeds source = LaneSeeds.of(7, 3);
        source.jump();
        UniformRandomProvider[] lanes = new UniformRandomProvider[LANES];
        Arrays.setAll(lanes, lane -> source.jump());
        int[] halves = new int[2 * BLOCK];
        for (int block = 0; block < 3; block++) {
            kernels.randomBits(state, halves);
            for (int i = 0; i < BLOCK; i++) {
                assertThat((long) halves[2 * i + 1] << 32 | Integer.toUnsignedLong(halves[2 * i]))
                        .isEqualTo(lanes[i % LANES].nextLong());
            }
        }
    }

    /** Words shifted right by every count reach the ends of both tails, which no run of any length would. */
    @ParameterizedTest
    @MethodSource("kernels")
    void singlePrecisionDrawsAreWithinFourMillionthsOfExactToTheEndOfEachTail(Kernels kernels) {
        Random random = new Random(1);
        int[] halves = new int[2 * BLOCK];
        float[] values = new float[BLOCK];
        float[] rests = new float[BLOCK];
        float[] first = new float[BLOCK];
        float[] second = new float[BLOCK];
        float[] gumbel = new float[BLOCK];
        float[] powers = new float[BLOCK];
        for (int shift = 21; shift < 64; shift++) {
            long[] distances = new long[BLOCK];
            for (int i = 0; i < BLOCK; i++) {
                distances[i] = random.nextLong() >>> shift;
                halves[i] = (int) (distances[i] >>> 12) | (i % 2) << 31;
                halves[BLOCK + i] = (int) (distances[i] & 0xfff) | random.nextInt() << 12;
            }
            kernels.fractions(halves, values, rests);
            kernels.minusLog(values, rests, values);
            kernels.rotate(halves, values, first, second);
            kernels.minusLog(values, new float[BLOCK], gumbel);
            kernels.powersOfTwo(first, 0.5f, powers);
            for (int i = 0; i < BLOCK; i++) {
                double distance = (distances[i] + 0.5) * 0x1p-44;
                double exponential = i % 2 == 0 ? -Math.log(distance) : -Math.log1p(-distance);
                double radius = Math.sqrt(2 * exponential) * ((halves[BLOCK + i] & 0x1000) == 0 ? 1 : -1);
                double angle = Math.PI * ((halves[BLOCK + i] >> 13) + 0.5) * 0x1p-19;
                assertThat((double) first[i]).isCloseTo(radius * Math.sin(angle), within(4e-6));
                assertThat((double) second[i]).isCloseTo(radius * Math.cos(angle), within(4e-6));
                assertThat((double) gumbel[i]).isCloseTo(-Math.log(exponential), within(4e-6));
                assertThat((double) Math.max(Math.abs(first[i]), Math.abs(second[i])))
                        .isLessThan(new Draw(0, Draw.Shape.NORMAL, 1, 0).end(1));
                Draw standard = new Draw(0, Draw.Shape.GUMBEL, 1, 0);
                assertThat((double) gumbel[i]).isStrictlyBetween(standard.end(-1), standard.end(1));
                assertThat(powers[i] / Math.pow(2, 0.5 * first[i])).isCloseTo(1, within(3e-7));
            }
        }
    }

    @Test
    void vectorAndScalarStreamsGiveTheSameBits() {
        assumeTrue(Kernels.vector().isPresent());
        Stream scalar = stream(Kernels.scalar(), 5, 9);
        Stream vector = stream(Kernels.vector().orElseThrow(), 5, 9);
        // Long enough for the JIT to take over from the Vector API's plain Java.
        for (int block = 0; block < 4000; block++) {
            assertArrayEquals(scalar.next(), vector.next());
        }
    }

    @Test
    void columnsChunksAndSeedsAreUncorrelatedInValueAndInSize() {
        List<Stream> streams =
                List.of(stream(Kernels.scalar(), 1, 0), stream(Kernels.scalar(), 1, 1), stream(Kernels.scalar(), 2, 0));
        int count = 200 * BLOCK;
        double[][] values = new double[count][15];
        double[][] squares = new double[count][15];
        for (int start = 0; start < count; start += BLOCK) {
            for (int s = 0; s < streams.size(); s++) {
                double[][] block = streams.get(s).next();
                for (int i = 0; i < 5 * BLOCK; i++) {
                    double value = block[i / BLOCK][i % BLOCK];
                    values[start + i % BLOCK][5 * s + i / BLOCK] = value;
                    squares[start + i % BLOCK][5 * s + i / BLOCK] = value * value;
                }
            }
        }
        for (double[][] data : List.of(values, squares)) {
            double[][] matrix =
                    new PearsonsCorrelation(data).getCorrelationMatrix().getData();
            for (int i = 1; i < matrix.length; i++) {
                assertArrayEquals(new double[i], Arrays.copyOf(matrix[i], i), 4.5 / Math.sqrt(count));
            }
        }
    }

    @Test
    void commonDrawsAreFunctionsOfOneValue() {
        Draws draws = new Draws(new Graph());
        draws.common("error").normal(3, 2);
        draws.common("error").lognormal(0.5);
        Stream stream = new Stream(draws.list(), Kernels.scalar());
        stream.start(1, 0);
        double[][] block = stream.next();
        assertArrayEquals(
                Arrays.stream(block[0]).map(x -> Math.exp(0.5 * (x - 3) / 2)).toArray(), block[1], 1e-5);
    }

    private static Stream stream(Kernels kernels, long seed, long chunk) {
        Draws draws = new Draws(new Graph());
        draws.normal();
        draws.gumbel(0, 1);
        draws.normal();
        draws.uniform();
        draws.lognormal(0.3);
        Stream stream = new Stream(draws.list(), kernels);
        stream.start(seed, chunk);
        return stream;
    }
}
