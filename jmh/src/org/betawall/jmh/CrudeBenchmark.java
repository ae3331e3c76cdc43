package org.betawall.jmh;

import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.TimeUnit;
import org.betawall.column.Kernels;
import org.betawall.random.Stream;
import org.betawall.reliability.Crude;
import org.betawall.study.Simulation;
import org.betawall.study.WallStudy;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** The cost of one crude sample. */
@State(Scope.Benchmark)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
public class CrudeBenchmark {
    private static final int CHUNKS = 64;
    private static final int SAMPLES = CHUNKS * Crude.CHUNK;

    private final ScalarLoop loop = new ScalarLoop();

    @Benchmark
    @OperationsPerInvocation(SAMPLES)
    public long scalarLoop() {
        return loop.failures(SAMPLES);
    }

    @Benchmark
    @OperationsPerInvocation(SAMPLES)
    public long[] betawall(Run run) {
        return run.tally(CHUNKS);
    }

    @Benchmark
    @OperationsPerInvocation(2 * Crude.CHUNK)
    public long[] iterativeModel(Run run) {
        return run.tally(2);
    }

    @Benchmark
    @OperationsPerInvocation(Kernels.BLOCK)
    public double[][] uniformDraws(Uniforms uniforms) {
        return uniforms.stream.next();
    }

    @State(Scope.Benchmark)
    public static class Run {
        @Param("reference")
        public String workload;

        @Param("1")
        public int threads;

        private Simulation simulation;
        private ForkJoinPool pool;
        private long nextChunk;

        @Setup
        public void prepare() {
            WallStudy study = Workloads.named(workload);
            simulation = Simulation.of(study.with(study.settings().withSamples(1_000_000_000_000L)));
            pool = new ForkJoinPool(threads);
        }

        long[] tally(int chunks) {
            long first = nextChunk;
            nextChunk += chunks;
            return pool.submit(() -> simulation.tally(0, first, first + chunks)).join();
        }

        @TearDown
        public void stop() {
            pool.shutdown();
        }
    }

    /** The floor: a uniform value for each of the eight variables, and nothing else. */
    @State(Scope.Benchmark)
    public static class Uniforms {
        private final Stream stream = Stream.ofUniforms(8, Kernels.vector().orElseGet(Kernels::scalar));

        @Setup
        public void start() {
            stream.start(1, 0);
        }
    }
}
