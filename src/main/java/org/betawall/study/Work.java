package org.betawall.study;

import java.util.List;
import java.util.Optional;
import org.betawall.column.Kernels;
import org.betawall.reliability.Crude;

/** A study divided into batches: what a {@link Simulation} needs of a wall study and of a general one alike. */
interface Work {
    int batches();

    Batch batch(int index);

    List<ModelError> modelErrors();

    /** Those of crude sampling; empty under any other method. */
    Optional<Kernels> kernels();

    /** The account of the finished run, but for the note on the tolerance. */
    Account account(Solution.CrossChecks checks, String note);

    /** Cells that are estimated together. */
    interface Batch {
        /** Its sampler, when the method is crude. */
        Crude crude();

        /** By crude sampling, with the counts taken from {@code rounds}. */
        Solution count(Crude.Rounds rounds);

        /** By the study's method, when that is not crude. */
        Solution solve();

        List<Cell> cells(Solution solution);
    }
}
