package org.betawall.jmh;

import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * What JMH found for one benchmark. Its own log goes to standard error.
 *
 * @param time the median over the iterations, which a noisy neighbour moves less than the mean
 * @param bytes allocated for each operation, as {@code -prof gc} gives it
 */
record Measurement(double time, double bytes) {
    private static final int FORKS = Integer.getInteger("forks", 2);

    static Measurement ofSample(String workload, int threads) {
        boolean iterative = workload.equals("nssse") || workload.equals("strut-and-tie");
        return of(options(iterative ? "CrudeBenchmark.iterativeModel" : "CrudeBenchmark.betawall", 5)
                .param("workload", workload)
                .param("threads", Integer.toString(threads)));
    }

    static Measurement of(String benchmark, int warmUpSeconds) {
        return of(options(benchmark, warmUpSeconds));
    }

    private static ChainedOptionsBuilder options(String benchmark, int warmUpSeconds) {
        return new OptionsBuilder()
                .include(Pattern.quote(benchmark) + "$")
                .mode(Mode.AverageTime)
                .forks(FORKS)
                .warmupIterations(1)
                .warmupTime(TimeValue.seconds(warmUpSeconds))
                .measurementIterations(5)
                .measurementTime(TimeValue.seconds(1))
                .addProfiler(GCProfiler.class)
                .shouldFailOnError(true);
    }

    private static Measurement of(ChainedOptionsBuilder options) {
        try {
            RunResult result = new Runner(
                            options.build(), OutputFormatFactory.createFormatInstance(System.err, VerboseMode.NORMAL))
                    .runSingle();
            return new Measurement(
                    result.getPrimaryResult().getStatistics().getPercentile(50),
                    result.getSecondaryResults()
                            .get("gc.alloc.rate.norm")
                            .getStatistics()
                            .getPercentile(50));
        } catch (RunnerException e) {
            throw new IllegalStateException(e);
        }
    }
}
