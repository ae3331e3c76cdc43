package org.betawall.study.comparison;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.betawall.masonry.Grouting;
import org.betawall.study.BetaSpread;
import org.betawall.study.Goal;
import org.betawall.study.Situation;
import org.betawall.study.WallStudy;

/**
 * What makes one provision better than another: its β lies nearer, over all the walls, to the study's target. A study with
 * no target asks only for uniform β.
 *
 * @param goal the study's, unless it matches fully grouted walls and there are none
 */
public record Yardstick(
        Optional<Goal> goal, List<Grouting> groutings, List<List<Situation>> situations, List<Situation> all) {
    static Yardstick of(WallStudy study, List<DesignedWalls> groups) {
        List<Grouting> groutings =
                groups.stream().map(group -> group.curves().grouting()).toList();
        List<List<Situation>> situations =
                groups.stream().map(group -> group.curves().situations()).toList();
        return new Yardstick(
                study.goal().filter(goal -> !goal.isMatch() || groutings.contains(Grouting.FULL)),
                groutings,
                situations,
                situations.stream().flatMap(List::stream).toList());
    }

    /** Measures every provision. {@code betas} gives the β of each situation, from the indices of a grouting and a provision. */
    List<Measure> measure(int provisions, BiFunction<Integer, Integer, double[]> betas) {
        List<Measure> measures = new ArrayList<>();
        for (int p = 0; p < provisions; p++) {
            double[] pooled = new double[all.size()];
            double[] means = new double[groutings.size()];
            for (int g = 0, start = 0;
                    g < means.length;
                    start += situations.get(g++).size()) {
                double[] own = betas.apply(g, p);
                System.arraycopy(own, 0, pooled, start, own.length);
                means[g] = BetaSpread.of(situations.get(g), own, beta -> beta).mean();
            }
            double aim = aim(pooled, p == 0 ? means : measures.get(0).means());
            measures.add(new Measure(means, aim, distance(all, pooled, aim)));
        }
        return measures;
    }

    /** The weighted root mean square of the distances of β from a value. From their mean, it is their standard deviation. */
    static double distance(List<Situation> situations, double[] betas, double from) {
        return Math.sqrt(BetaSpread.of(situations, betas, beta -> (beta - from) * (beta - from))
                .mean());
    }

    /** A match aims at the fully grouted walls as the current provision designs them. */
    private double aim(double[] pooled, double[] currentMeans) {
        if (goal.isEmpty()) {
            return BetaSpread.of(all, pooled, beta -> beta).mean();
        }
        return goal.get().statedBeta().orElseGet(() -> currentMeans[groutings.indexOf(Grouting.FULL)]);
    }

    /**
     * How one provision does.
     *
     * @param means the mean β of each grouting
     * @param distance of all the walls' β from the {@code aim}, as a weighted root mean square
     */
    public record Measure(double[] means, double aim, double distance) {
        /** Two figures closer than this print alike, and neither counts as better. */
        private static final double SAME = 0.005;

        /** 1 if this lies nearer to its aim than the current provision does, −1 if further, and 0 if as near. */
        public int against(Measure current) {
            return sign(current.distance - distance);
        }

        /** 1 if this raises the mean β of the grouting at that index, −1 if it lowers it, and 0 if it does neither. */
        public int moves(Measure current, int grouting) {
            return sign(means[grouting] - current.means[grouting]);
        }

        private static int sign(double difference) {
            return Math.abs(difference) < SAME ? 0 : (int) Math.signum(difference);
        }
    }
}
