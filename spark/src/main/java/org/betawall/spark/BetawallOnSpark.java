package org.betawall.spark;

import org.betawall.cli.Betawall;
import org.betawall.io.studyfile.StudySource;
import org.betawall.study.Executor;
import org.betawall.study.Simulation;
import org.jspecify.annotations.Nullable;

/** The command line, for {@code spark-submit}. Only {@code run} starts Spark; the other commands work on the driver. */
public final class BetawallOnSpark {
    private @Nullable Cluster cluster;

    private BetawallOnSpark() {}

    public static void main(String[] arguments) {
        System.exit(new BetawallOnSpark().run(arguments));
    }

    private int run(String[] arguments) {
        int code = Betawall.runOn(this::executor, arguments);
        if (cluster == null) {
            return code;
        }
        cluster.close();
        return cluster.hasFailed() ? 1 : code;
    }

    private Executor executor(StudySource source, Simulation simulation) {
        // Spark finds our classes through this, which a fork-join thread does not inherit.
        Thread.currentThread().setContextClassLoader(BetawallOnSpark.class.getClassLoader());
        cluster = new Cluster("betawall " + source.file().getFileName(), Parcel.pack(source, simulation));
        return new SparkExecutor(
                cluster,
                new Forecast(simulation.batches(), simulation.study().settings().budget()));
    }
}
