package org.betawall.random;

import static org.betawall.column.Kernels.BLOCK;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.betawall.column.Kernels;
import org.betawall.random.Draw.Shape;
import org.jspecify.annotations.Nullable;

/**
 * Draws random values a block at a time. What a chunk of samples gives depends on the seed and the chunk's index alone.
 * Each thread needs a stream of its own.
 *
 * <p>A pair of normal values takes one 64-bit word, and so does a Gumbel value. They are worked out in single
 * precision, which doubles the lanes of a vector, from 44-bit uniform values that are as fine next to 1 as next to 0.
 * So each is within 4e-6 standard deviations of exact, and the tails are whole down to a probability of 3e-14.
 */
public final class Stream {
    private final Kernels kernels;
    private final long[] state = new long[4 * Kernels.LANES];
    private final int[] halves = new int[2 * BLOCK];
    private final float[] first = new float[BLOCK];
    private final float[] second = new float[BLOCK];
    private final float[] scratch = new float[BLOCK];
    private final float[] zeros = new float[BLOCK];
    private final double[][] block;

    /** The steps that fill a block. Each is an object of its own, so that the JIT compiles each kernel alone. */
    private final Runnable[] steps;

    private final List<Draw> draws;
    private float[][] singleBlock = {};
    private Runnable @Nullable [] singleSteps;

    /**
     * Prepares a stream, which {@link #start} must then place.
     *
     * @param draws what each column is to hold, as {@link Draws#list} gives it
     * @param kernels the inner loops to use; the vector and the scalar ones give the same values
     */
    public Stream(List<Draw> draws, Kernels kernels) {
        this.kernels = kernels;
        this.draws = List.copyOf(draws);
        this.block = new double[draws.size()][BLOCK];
        this.steps = steps((values, c) -> column(draws.get(c), values, block[c]));
    }

    /** The steps that fill a block, given those that turn a source's standard values into each of its columns. */
    private Runnable[] steps(BiFunction<float[], Integer, List<Runnable>> column) {
        Map<Integer, List<Integer>> columnsOfSource = new TreeMap<>();
        for (int c = 0; c < draws.size(); c++) {
            columnsOfSource
                    .computeIfAbsent(draws.get(c).source(), source -> new ArrayList<>())
                    .add(c);
        }
        List<Runnable> list = new ArrayList<>();
        boolean secondIsFresh = false;
        for (List<Integer> columns : columnsOfSource.values()) {
            Shape base = draws.get(columns.get(0)).shape().base();
            boolean useSecond = base == Shape.NORMAL && secondIsFresh;
            if (!useSecond) {
                list.addAll(source(base));
            }
            secondIsFresh ^= base == Shape.NORMAL;
            columns.forEach(c -> list.addAll(column.apply(useSecond ? second : first, c)));
        }
        return list.toArray(Runnable[]::new);
    }

    /** Returns a stream of {@code count} independent standard normal columns. */
    public static Stream ofNormals(int count, Kernels kernels) {
        return standard(Shape.NORMAL, count, kernels);
    }

    /** Returns a stream of {@code count} independent columns that are uniform between 0 and 1. */
    public static Stream ofUniforms(int count, Kernels kernels) {
        return standard(Shape.UNIFORM, count, kernels);
    }

    private static Stream standard(Shape shape, int count, Kernels kernels) {
        return new Stream(
                IntStream.range(0, count)
                        .mapToObj(i -> new Draw(i, shape, 1, 0))
                        .toList(),
                kernels);
    }

    /** Goes to the start of the chunk with this index under this seed. Call it before the first {@link #next}. */
    public void start(long seed, long chunk) {
        LaneSeeds.of(seed, chunk).spread(state);
    }

    /**
     * Draws the next block.
     *
     * @return a column of {@link Kernels#BLOCK} values for each draw. The caller may change them, and the next call
     *     overwrites them
     */
    public double[][] next() {
        for (Runnable step : steps) {
            step.run();
        }
        return block;
    }

    /**
     * Draws the next block, as {@link #next} does, but rounds it to single precision.
     *
     * @throws IllegalStateException if a draw is uniform, since that would lose its tails
     */
    public float[][] nextSingle() {
        if (singleSteps == null) {
            singleBlock = new float[draws.size()][BLOCK];
            singleSteps = steps((values, c) -> List.of(singleColumn(draws.get(c), values, singleBlock[c])));
        }
        for (Runnable step : singleSteps) {
            step.run();
        }
        return singleBlock;
    }

    private Runnable singleColumn(Draw draw, float[] values, float[] out) {
        float binaryScale = binaryScale(draw);
        return switch (draw.shape()) {
            case UNIFORM -> throw new IllegalStateException("a uniform draw needs double precision");
            case NORMAL, GUMBEL -> () -> kernels.rescale(values, (float) draw.scale(), (float) draw.shift(), out);
            case LOGNORMAL -> () -> kernels.powersOfTwo(values, binaryScale, out);
        };
    }

    private static float binaryScale(Draw draw) {
        return (float) (draw.scale() / StrictMath.log(2));
    }

    /** The steps that leave standard values in {@code first}, and for a normal pair in {@code second} too. */
    private List<Runnable> source(Shape base) {
        Runnable bits = () -> kernels.randomBits(state, halves);
        if (base == Shape.UNIFORM) {
            return List.of(bits);
        }
        return List.of(
                bits,
                () -> kernels.fractions(halves, first, scratch),
                () -> kernels.minusLog(first, scratch, first),
                base == Shape.NORMAL
                        ? () -> kernels.rotate(halves, first, first, second)
                        : () -> kernels.minusLog(first, zeros, first));
    }

    private List<Runnable> column(Draw draw, float[] values, double[] out) {
        float binaryScale = binaryScale(draw);
        return switch (draw.shape()) {
            case UNIFORM -> List.of(() -> kernels.uniforms(halves, out));
            case NORMAL, GUMBEL -> List.of(() -> kernels.widen(values, draw.scale(), draw.shift(), out));
            case LOGNORMAL ->
                List.of(
                        () -> kernels.powersOfTwo(values, binaryScale, scratch),
                        () -> kernels.widen(scratch, 1, 0, out));
        };
    }
}
