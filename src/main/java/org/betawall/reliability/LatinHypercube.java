package org.betawall.reliability;

import org.apache.commons.rng.UniformRandomProvider;

/** Puts one point in each of {@code size} equal slices of every axis (McKay, Beckman and Conover 1979). */
record LatinHypercube(int dimension, int size) implements Stratified.PointSet {
    @Override
    public Stratified.Coordinates randomise(UniformRandomProvider random) {
        // Two bytes a slice keep a thousand axes within 16 MB.
        short[][] slices = new short[dimension][size];
        for (short[] axis : slices) {
            for (int i = 0; i < size; i++) {
                axis[i] = (short) i;
            }
        }
        return (axis, point) -> {
            // One step of the Fisher-Yates shuffle.
            int drawn = point + random.nextInt(size - point);
            int slice = slices[axis][drawn];
            slices[axis][drawn] = slices[axis][point];
            return (slice + ((random.nextLong() >>> 28) + 0.5) * 0x1p-36) / size;
        };
    }
}
