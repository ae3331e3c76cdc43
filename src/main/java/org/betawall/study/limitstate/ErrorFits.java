package org.betawall.study.limitstate;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.betawall.masonry.ErrorFit;
import org.betawall.masonry.ShearModel;
import org.betawall.masonry.modelerror.ErrorFitter;
import org.betawall.study.ModelErrors;
import org.betawall.study.WallStudy;
import org.betawall.study.WeightedWall;
import org.jspecify.annotations.Nullable;

/** The fits of a study's model errors to wall tests. Each is made once, and the study's variants share them. */
final class ErrorFits {
    private final Map<Key, ErrorFitter> fitters = new ConcurrentHashMap<>();

    /** The fitter of one model on a study's tests. */
    ErrorFitter fitter(WallStudy study, ShearModel truth) {
        ModelErrors errors = study.modelErrors();
        // A like-for-like fit is the only one that reads the study's walls.
        List<WeightedWall> walls = errors.fitMethod().likeForLike() ? study.walls() : List.of();
        return fitters.computeIfAbsent(
                new Key(truth, new Same(errors.tests()), errors.fit(), new Same(walls)),
                key -> ErrorFitter.of(
                        truth,
                        errors.tests(),
                        errors.fit(),
                        walls.stream().map(WeightedWall::wall).toList()));
    }

    private record Key(ShearModel truth, Same tests, ErrorFit.Options options, Same walls) {}

    /** Compares long lists by identity, which a study's copies keep. */
    private record Same(List<?> list) {
        @Override
        @SuppressWarnings("ReferenceEquality")
        public boolean equals(@Nullable Object other) {
            return other instanceof Same same && same.list == list;
        }

        @Override
        public int hashCode() {
            return System.identityHashCode(list);
        }
    }
}
