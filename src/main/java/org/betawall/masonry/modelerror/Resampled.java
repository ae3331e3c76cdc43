package org.betawall.masonry.modelerror;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.betawall.statistics.mixed.Parameters;
import org.betawall.statistics.mixed.RandomInterceptFit;

/** A fit with the refits that have been made of it, so that analyses which come to the same fit share them. */
final class Resampled {
    private final RandomInterceptFit fit;
    private final Map<SeriesDraw.Id, Optional<Parameters>> refits = new ConcurrentHashMap<>();

    Resampled(RandomInterceptFit fit) {
        this.fit = fit;
    }

    RandomInterceptFit fit() {
        return fit;
    }

    Optional<Parameters> refit(SeriesDraw draw) {
        if (draw.id().isEmpty()) {
            return fit.refit(draw.times());
        }
        return refits.computeIfAbsent(draw.id().get(), id -> fit.refit(draw.times()));
    }
}
