package org.betawall.spark;

import java.util.ArrayList;
import java.util.List;
import org.betawall.reliability.Budget;
import org.betawall.reliability.Crude;

/**
 * Foresees the rounds that crude sampling will ask for. One round is a few seconds of one core, too little for a
 * cluster. A wrong forecast wastes work but changes no result.
 */
final class Forecast {
    private final int batches;
    private final long chunks;
    private final boolean stopsEarly;
    private long lastCount;

    Forecast(int batches, Budget budget) {
        this.batches = batches;
        this.chunks = (budget.samples() + Crude.CHUNK - 1) / Crude.CHUNK;
        this.stopsEarly = budget.betaTolerance() > 0;
    }

    /** The round just asked for and those likely to follow, {@code most} in all at most. */
    List<Chunks> from(Chunks round, int most) {
        List<Chunks> rounds = new ArrayList<>(List.of(round));
        if (round.count() == chunks) {
            for (int batch = round.batch() + 1; batch < batches && rounds.size() < most; batch++) {
                rounds.add(new Chunks(batch, 0, chunks));
            }
        } else if (!stopsEarly || round.count() == lastCount) {
            // Under a tolerance the rounds first grow, and any may be the last: risk no more than has been done.
            long horizon = stopsEarly ? Math.min(chunks, 2 * round.first()) : chunks;
            for (long first = round.end(); first < horizon && rounds.size() < most; first += round.count()) {
                rounds.add(new Chunks(round.batch(), first, Math.min(chunks, first + round.count())));
            }
        }
        lastCount = round.count();
        return rounds;
    }
}
