package org.betawall.spark;

import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Function;
import org.betawall.study.Simulation;
import org.betawall.study.Study;
import org.jspecify.annotations.Nullable;

/** A worker JVM's copy of the study, read once and shared by its tasks. */
final class Replica {
    private static @Nullable Replica latest;

    private final String fingerprint;
    private final Study study;

    /** A simulation works on one batch at a time, so each running task takes one for itself. */
    private final Deque<Simulation> idle = new ConcurrentLinkedDeque<>();

    private Replica(Parcel parcel) {
        Simulation first = parcel.unpack();
        fingerprint = parcel.fingerprint();
        study = first.study();
        idle.push(first);
    }

    static synchronized Replica of(Parcel parcel) {
        if (latest == null || !latest.fingerprint.equals(parcel.fingerprint())) {
            latest = new Replica(parcel);
        }
        return latest;
    }

    /** Does the work on that many threads; the common pool would take the cores of other tasks too. */
    <R> R compute(int cores, Function<Simulation, R> work) throws InterruptedException {
        ForkJoinPool pool = new ForkJoinPool(cores);
        try {
            return pool.submit(() -> withSimulation(work)).get();
        } catch (ExecutionException wrapped) {
            throw wrapped.getCause() instanceof RuntimeException fault ? fault : new IllegalStateException(wrapped);
        } finally {
            pool.shutdownNow();
        }
    }

    private <R> R withSimulation(Function<Simulation, R> work) {
        Simulation waiting = idle.poll();
        Simulation simulation = waiting == null ? Simulation.of(study) : waiting;
        R result = work.apply(simulation);
        // One that failed may hold part of a tally, and is not used again.
        idle.push(simulation);
        return result;
    }
}
