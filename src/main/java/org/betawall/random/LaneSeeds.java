package org.betawall.random;

import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;
import org.betawall.column.Kernels;

/** Seeds the generators of one chunk: Commons RNG's xoshiro256++, each lane a jump of 2^128 past the one before. */
final class LaneSeeds extends XoShiRo256PlusPlus {
    private LaneSeeds(SplitMix64 ofSeed, SplitMix64 ofChunk) {
        super(0, 0, 0, 0);
        // Two words tell the seed, and two then tell the chunk, so no two pairs start alike.
        state0 = ofSeed.nextLong();
        state1 = ofChunk.nextLong();
        state2 = ofSeed.nextLong();
        state3 = ofChunk.nextLong();
    }

    /** Returns the generator of a chunk, standing one jump before its first lane. */
    static LaneSeeds of(long seed, long chunk) {
        return new LaneSeeds(new SplitMix64(seed), new SplitMix64(new SplitMix64(~seed).nextLong() ^ chunk));
    }

    /** Writes the state of every lane, as {@link Kernels#randomBits} wants it. */
    void spread(long[] state) {
        for (int lane = 0; lane < Kernels.LANES; lane++) {
            jump();
            state[lane] = state0;
            state[Kernels.LANES + lane] = state1;
            state[2 * Kernels.LANES + lane] = state2;
            state[3 * Kernels.LANES + lane] = state3;
        }
    }
}
