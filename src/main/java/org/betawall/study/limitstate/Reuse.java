package org.betawall.study.limitstate;

import java.util.List;
import java.util.function.Supplier;
import org.betawall.study.FactorGrid;
import org.betawall.study.Goal;
import org.betawall.study.WallStudy;

/**
 * What a run of like studies can share: the latest fits to wall tests, with their resamples, and the latest sampled
 * strengths. Each is kept under all that decides it, so a study gets the same numbers as it would alone. Safe for many
 * threads, and bounded in size.
 */
public final class Reuse {
    private static final int MOST_FITTERS = 8;
    private static final int MOST_SAMPLES = 6;
    private static final Goal ANY_GOAL = Goal.of(Goal.Unknown.PHI, new Goal.Beta(3));

    private final ErrorFits fits = new ErrorFits(MOST_FITTERS);
    private final Recent<List<Object>, List<?>> samples = new Recent<>(MOST_SAMPLES);

    /** The limit state of a study, which draws on what earlier ones left here. */
    public WallLimitState limitState(WallStudy study) {
        return new WallLimitState(study, fits, this);
    }

    /** The samples of a study that differs at most in its factors and its goal, which act only through {@code particulars}. */
    <T> List<T> samples(WallStudy study, List<Object> particulars, Class<T> type, Supplier<List<T>> sample) {
        WallStudy material = study.toBuilder()
                .title("")
                .assumptions(List.of())
                .factors(FactorGrid.CODE_ONLY)
                .goal(ANY_GOAL)
                .resamples(0)
                .build();
        return samples.get(List.of(particulars, material), sample::get).stream()
                .map(type::cast)
                .toList();
    }
}
