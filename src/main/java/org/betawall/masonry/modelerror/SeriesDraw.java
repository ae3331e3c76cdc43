package org.betawall.masonry.modelerror;

import java.util.Optional;

/**
 * One resample of the test series.
 *
 * @param times how many times each series was drawn, in the order of {@link ErrorFitter#series}
 * @param id present if the draw comes from a seeded sequence, and so may be asked for again
 */
record SeriesDraw(int[] times, Optional<Id> id) {
    /** The draw's place in the sequence of one seed. */
    record Id(long seed, int index) {}
}
