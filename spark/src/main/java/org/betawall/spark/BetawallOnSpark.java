package org.betawall.spark;

import java.nio.file.Path;
import org.betawall.cli.Betawall;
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
        int code = Betawall.run(this::executor, arguments);
        if (cluster == null) {
            return code;
        }
        cluster.close();
        return cluster.hasFailed() ? 1 : code;
    }

    private Executor executor(Path file, Simulation simulation) {
        // Spark finds our classes through this, which a fork-join thread does not inherit.
        Thread.currentThread().setContextClassLoader(BetawallOnSpark.class.getClassLoader());
        cluster = new Cluster("betawall " + file.getFileName(), Parcel.pack(file, simulation));
        return new SparkExecutor(
                cluster,
                new Forecast(simulation.batches(), simulation.study().settings().budget()));
    }
}
