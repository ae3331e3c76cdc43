package org.betawall.study;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.betawall.statistics.Thinning;
import org.betawall.study.CalibratedFactor.SituationBeta;
import org.jspecify.annotations.Nullable;

/**
 * One model's β wall by wall, thinned as it arrives to what a page can draw. The least β is always kept.
 *
 * <p>Internal: it serves the report, and may change in any release.
 */
public final class WallScatter {
    private static final int MOST_OF_A_MODEL = 1500;
    private static final int MOST_OF_A_STUDY = 6000;

    private final double share;
    private final List<SituationBeta> kept = new ArrayList<>();
    private @Nullable SituationBeta least;
    private boolean leastIsKept;
    private long count;
    private long withoutValue;

    WallScatter(WallStudy study) {
        int most = Math.min(MOST_OF_A_MODEL, MOST_OF_A_STUDY / study.models().size());
        this.share = (double) most / study.walls().size() / study.combinations().size();
    }

    /** The scatter of one model's rows of a calibration, at the rounded factors. */
    public static WallScatter of(WallStudy study, List<CalibratedFactor> ofModel) {
        return of(study, ofModel.stream().flatMap(factor -> factor.situations().stream()));
    }

    /** The scatter of one model's situations, whose β comes from a calibration. */
    public static WallScatter of(WallStudy study, Stream<SituationBeta> situations) {
        WallScatter scatter = new WallScatter(study);
        situations.forEach(each -> scatter.add(each.situation(), BetaCurve.value(each.beta())));
        return scatter;
    }

    void add(Situation situation, double beta) {
        if (!Double.isFinite(beta)) {
            withoutValue++;
            return;
        }
        boolean keeps = Thinning.keeps(count++, share);
        if (keeps) {
            kept.add(new SituationBeta(situation, beta));
        }
        if (least == null || beta < least.beta()) {
            least = new SituationBeta(situation, beta);
            leastIsKept = keeps;
        }
    }

    /** The situations that are drawn, each with its β. */
    public List<SituationBeta> points() {
        List<SituationBeta> points = new ArrayList<>(kept);
        if (least != null && !leastIsKept) {
            points.add(least);
        }
        return points;
    }

    /** The situations that have a β, kept or not. */
    public long count() {
        return count;
    }

    /** The situations that have only a bound, or no answer. */
    public long withoutValue() {
        return withoutValue;
    }
}
