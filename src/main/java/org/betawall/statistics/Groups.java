package org.betawall.statistics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A division of observations into groups whose members share errors. Immutable. */
public final class Groups {
    /** A coefficient of variation below this is rounding, and no measure of a group's scatter. */
    private static final double LEAST_COV = 1e-9;

    private final List<String> labelOfEach;
    private final List<String> labels;
    private final int[][] members;

    private Groups(List<String> labelOfEach) {
        Map<String, List<Integer>> byLabel = new LinkedHashMap<>();
        for (int i = 0; i < labelOfEach.size(); i++) {
            byLabel.computeIfAbsent(labelOfEach.get(i), label -> new ArrayList<>())
                    .add(i);
        }
        this.labelOfEach = List.copyOf(labelOfEach);
        this.labels = List.copyOf(byLabel.keySet());
        this.members = byLabel.values().stream()
                .map(indexes -> indexes.stream().mapToInt(Integer::intValue).toArray())
                .toArray(int[][]::new);
    }

    /**
     * Groups observations by their labels.
     *
     * @param labelOfEach a label for each observation, in order; those with equal labels form a group
     */
    public static Groups of(List<String> labelOfEach) {
        return new Groups(labelOfEach);
    }

    /** Returns the distinct labels, in the order in which they first appear. */
    public List<String> labels() {
        return labels;
    }

    /** Returns the count of groups. */
    public int count() {
        return members.length;
    }

    /** Returns each group's sums in the order of {@link #labels}, from a value and a weight for each observation. */
    public List<Sums> sums(double[] values, double[] weights) {
        return Arrays.stream(members)
                .map(group -> Sums.of(pick(values, group), pick(weights, group)))
                .toList();
    }

    /**
     * Weighs each observation by 1/COV of its group, and not by 1/variance (Dillon 2015, 9.2.1). A group that shows no
     * scatter, such as one with a single member, takes the mean weight of the other observations.
     *
     * @param level for each observation, the value whose mean over a group is the denominator of its COV
     * @param scatter for each observation, the value whose standard deviation over a group is the numerator of its COV
     * @return a weight for each observation, all 1 if no group shows any scatter
     */
    public double[] weights(double[] level, double[] scatter) {
        double[] weights = new double[level.length];
        double total = 0;
        int measured = 0;
        for (int[] group : members) {
            double cov = Moments.of(pick(scatter, group)).sd()
                    / Moments.of(pick(level, group)).mean();
            if (cov > LEAST_COV) {
                for (int member : group) {
                    weights[member] = 1 / cov;
                }
                total += group.length / cov;
                measured += group.length;
            }
        }
        double others = measured == 0 ? 1 : total / measured;
        Arrays.setAll(weights, i -> weights[i] > 0 ? weights[i] : others);
        return weights;
    }

    int[] members(int group) {
        return members[group];
    }

    /** Returns the grouping of the observations with these indexes, which are then numbered from 0. */
    Groups only(int[] observations) {
        return new Groups(IntStream.of(observations).mapToObj(labelOfEach::get).toList());
    }

    static double[] pick(double[] values, int[] indexes) {
        double[] picked = new double[indexes.length];
        for (int i = 0; i < indexes.length; i++) {
            picked[i] = values[indexes[i]];
        }
        return picked;
    }
}
