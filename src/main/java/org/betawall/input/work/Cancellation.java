package org.betawall.input.work;

import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;

/** Lets long work end early, once the fork-join pool that it runs on has been told to stop at once. */
public final class Cancellation {
    private Cancellation() {}

    /**
     * Does nothing while the work is wanted.
     *
     * @throws CancellationException if the calling thread's pool is stopping
     */
    public static void check() {
        ForkJoinPool pool = ForkJoinTask.getPool();
        if (pool != null && pool.isTerminating()) {
            throw new CancellationException();
        }
    }
}
