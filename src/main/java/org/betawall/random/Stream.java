package org.betawall.random;

import static org.betawall.column.Kernels.BLOCK;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.betawall.column.Kernels;
import org.betawall.random.Draw.Shape;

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

    /** In the order in which they are filled. */
    private final Column[] columns;

    private float[][] singleBlock = {};

    /**
     * Prepares a stream, which {@link #start} must then place.
     *
     * @param draws what each column is to hold, as {@link Draws#list} gives it
     * @param kernels the inner loops to use; the vector and the scalar ones give the same values
     */
    public Stream(List<Draw> draws, Kernels kernels) {
        this.kernels = kernels;
        this.block = new double[draws.size()][BLOCK];
        Map<Integer, List<Integer>> columnsOfSource = new TreeMap<>();
        for (int c = 0; c < draws.size(); c++) {
            columnsOfSource
                    .computeIfAbsent(draws.get(c).source(), source -> new ArrayList<>())
                    .add(c);
        }
        List<Column> list = new ArrayList<>();
        boolean secondIsFresh = false;
        for (List<Integer> places : columnsOfSource.values()) {
            boolean isNormal = draws.get(places.get(0)).shape().base() == Shape.NORMAL;
            boolean useSecond = isNormal && secondIsFresh;
            secondIsFresh ^= isNormal;
            for (int place : places) {
                Draw draw = draws.get(place);
                float binaryScale = (float) (draw.scale() / StrictMath.log(2));
                list.add(new Column(
                        place, draw, !useSecond && place == places.get(0), useSecond ? second : first, binaryScale));
            }
        }
        this.columns = list.toArray(Column[]::new);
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
        for (Column column : columns) {
            Draw draw = column.draw();
            float[] values = standardValues(column);
            double[] out = block[column.place()];
            switch (draw.shape()) {
                case UNIFORM -> kernels.uniforms(halves, out);
                case NORMAL, GUMBEL -> kernels.widen(values, draw.scale(), draw.shift(), out);
                case LOGNORMAL -> {
                    kernels.powersOfTwo(values, column.binaryScale(), scratch);
                    kernels.widen(scratch, 1, 0, out);
                }
            }
        }
        return block;
    }

    /**
     * Draws the next block, as {@link #next} does, but rounds it to single precision.
     *
     * @throws IllegalStateException if a draw is uniform, since that would lose its tails
     */
    public float[][] nextSingle() {
        if (singleBlock.length < columns.length) {
            singleBlock = new float[columns.length][BLOCK];
        }
        for (Column column : columns) {
            Draw draw = column.draw();
            float[] values = standardValues(column);
            float[] out = singleBlock[column.place()];
            switch (draw.shape()) {
                case UNIFORM -> throw new IllegalStateException("a uniform draw needs double precision");
                case NORMAL, GUMBEL -> kernels.rescale(values, (float) draw.scale(), (float) draw.shift(), out);
                case LOGNORMAL -> kernels.powersOfTwo(values, column.binaryScale(), out);
            }
        }
        return singleBlock;
    }

    /** Draws a column's standard normal or Gumbel values, unless an earlier column has. A uniform one needs only the bits. */
    private float[] standardValues(Column column) {
        if (column.drawsAfresh()) {
            Shape shape = column.draw().shape();
            kernels.randomBits(state, halves);
            if (shape != Shape.UNIFORM) {
                kernels.fractions(halves, first, scratch);
                kernels.minusLog(first, scratch, first);
                if (shape == Shape.GUMBEL) {
                    kernels.minusLog(first, zeros, first);
                } else {
                    kernels.rotate(halves, first, first, second);
                }
            }
        }
        return column.values();
    }

    /**
     * How a column of the block is filled.
     *
     * @param drawsAfresh false if it shares an earlier column's random value, or takes the second of a normal pair
     * @param values where its standard values are
     * @param binaryScale a lognormal draw's scale, for powers of 2
     */
    private record Column(int place, Draw draw, boolean drawsAfresh, float[] values, float binaryScale) {}
}
