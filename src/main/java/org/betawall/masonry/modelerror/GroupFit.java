package org.betawall.masonry.modelerror;

import java.util.Optional;
import java.util.function.Function;

/**
 * A grouting's fit, with the way to make it again on a resample.
 *
 * @param refit gives nothing if the resample is too thin to fit
 */
record GroupFit(FittedError fitted, Function<SeriesDraw, Optional<ErrorEstimate>> refit) {}
