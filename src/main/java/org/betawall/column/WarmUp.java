package org.betawall.column;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;

/**
 * Has the JIT compile the vector kernels, on a thread of its own. Until it has, a kernel is tens of times slower than its
 * scalar twin. So each is called on a single vector of made-up values, which counts towards its compilation as much as a
 * whole block does. Once that is quick, it is timed on a block.
 */
final class WarmUp implements Runnable {
    /** No compiled kernel takes half this long over a block, and none that is not compiled is as quick. */
    private static final long COMPILED_NANOS = 4000;

    private static final long NEAR_MISS_NANOS = 100_000;

    /** The pause between rounds starts at this and grows, so that a JVM that never compiles a kernel loses little. */
    private static final long FIRST_PAUSE_MILLIS = 3;

    private static final int ROUNDS_PER_MILLISECOND = 32;
    private static final int MOST_ROUNDS = 2000;

    /** A few rounds of this many calls suffice under the launcher. Other JVMs want thousands, so later rounds make more. */
    private static final int FIRST_CALLS = 4;

    private static final int MOST_CALLS = 256;

    /** A kernel that is called less often, as for the last short block of a run, does not repay its compilation. */
    private static final int CALLS_TO_WANT = 64;

    private final BlockingQueue<Handover> waiting = new LinkedBlockingQueue<>();

    /**
     * Returns a kernel's place in the queue. It joins the queue once it is wanted.
     *
     * @param trial calls that kernel of the kernels that it is given
     */
    Handover handover(Consumer<Kernels> trial) {
        return new Handover(trial);
    }

    @Override
    public void run() {
        try {
            for (Kernels vectors : Kernels.compilableVector().stream().toList()) {
                while (!Thread.currentThread().isInterrupted()) {
                    warm(vectors, new ArrayList<>(List.of(waiting.take())));
                }
            }
        } catch (InterruptedException stop) {
            Thread.currentThread().interrupt();
        }
    }

    private void warm(Kernels vectors, List<Handover> pending) throws InterruptedException {
        Kernels brief = vectors.brief();
        for (int round = 0; !pending.isEmpty() && round < MOST_ROUNDS; round++) {
            waiting.drainTo(pending);
            int calls = Math.min(MOST_CALLS, FIRST_CALLS + round * round / 16);
            pending.removeIf(handover -> handover.rehearse(brief, calls) && handover.changesTo(vectors));
            Thread.sleep(FIRST_PAUSE_MILLIS + round / ROUNDS_PER_MILLISECOND);
        }
    }

    /** One kernel, which is scalar until the vector one has been compiled. */
    final class Handover {
        private final Consumer<Kernels> trial;
        private final AtomicInteger calls = new AtomicInteger();
        private volatile Kernels current = Kernels.scalar();

        private Handover(Consumer<Kernels> trial) {
            this.trial = trial;
        }

        /** The kernels in which to call it now. */
        Kernels current() {
            if (calls.get() < CALLS_TO_WANT && calls.incrementAndGet() == CALLS_TO_WANT) {
                waiting.add(this);
            }
            return current;
        }

        /** Joins the queue now. */
        void want() {
            if (calls.getAndSet(CALLS_TO_WANT) < CALLS_TO_WANT) {
                waiting.add(this);
            }
        }

        /** Calls the kernel on a single vector, and returns whether that was quick enough to try a whole block. */
        private boolean rehearse(Kernels brief, int count) {
            long least = Long.MAX_VALUE;
            for (int call = 0; call < count; call++) {
                least = Math.min(least, nanos(brief));
            }
            return least < COMPILED_NANOS;
        }

        private boolean changesTo(Kernels vectors) {
            long nanos = nanos(vectors);
            // After a pause the caches are cold, so a near miss is timed again.
            for (int retry = 0; retry < 2 && nanos >= COMPILED_NANOS && nanos < NEAR_MISS_NANOS; retry++) {
                nanos = nanos(vectors);
            }
            boolean isCompiled = nanos < COMPILED_NANOS;
            if (isCompiled) {
                current = vectors;
            }
            return isCompiled;
        }

        private long nanos(Kernels vectors) {
            long start = System.nanoTime();
            trial.accept(vectors);
            return System.nanoTime() - start;
        }
    }
}
