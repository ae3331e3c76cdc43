package org.betawall.spark;

import java.io.Serializable;
import java.util.List;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkException;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.serializer.JavaSerializer;
import org.betawall.input.InputException;
import org.betawall.study.Simulation;
import org.jspecify.annotations.Nullable;

/** Spark's workers, each with its own copy of one study. Spark starts when the first work is asked for. */
final class Cluster implements AutoCloseable {
    private final String name;
    private final Parcel parcel;
    private @Nullable Connection connection;
    private boolean failed;

    Cluster(String name, Parcel parcel) {
        this.name = name;
        this.parcel = parcel;
    }

    /** How many tasks can run at once. It changes as workers come and go. */
    int slots() {
        return Math.max(1, connection().spark().defaultParallelism() / coresPerTask());
    }

    /** The result of each piece, in order. Each is a task, which Spark repeats elsewhere if its worker is lost. */
    <P, R> List<R> map(List<P> pieces, Work<P, R> work) {
        Broadcast<Parcel> study = connection().study();
        int cores = coresPerTask();
        try {
            return connection()
                    .spark()
                    .parallelize(pieces, pieces.size())
                    .map(piece -> Replica.of(study.value()).compute(cores, simulation -> work.on(simulation, piece)))
                    .collect();
        } catch (Exception fault) {
            // Scala throws its checked SparkException undeclared.
            throw explain(fault);
        }
    }

    /** Whether the run stopped through Spark's fault, and not the study's. */
    boolean hasFailed() {
        return failed;
    }

    @Override
    public void close() {
        if (connection != null) {
            connection.spark().close();
        }
    }

    private int coresPerTask() {
        return (int) Math.max(1, connection().spark().getConf().getDouble("spark.task.cpus", 1));
    }

    private Connection connection() {
        if (connection == null) {
            try {
                // A cluster's defaults often name Kryo, which cannot send records. Little is sent, so nothing is lost.
                JavaSparkContext spark = new JavaSparkContext(new SparkConf()
                        .setAppName(name)
                        .set("spark.serializer", JavaSerializer.class.getName())
                        .setIfMissing("spark.log.level", "WARN"));
                connection = new Connection(spark, spark.broadcast(parcel));
            } catch (Exception fault) {
                throw explain(fault);
            }
        }
        return connection;
    }

    /** The command line prints an {@link InputException} as one message, and takes all else for its own fault. */
    private InputException explain(Exception fault) {
        if (fault instanceof SparkException && fault.getCause() instanceof InputException input) {
            return input;
        }
        failed = true;
        String reason = fault.toString().lines().findFirst().orElse("");
        return new InputException(
                "Spark could not finish the run; the same command with --resume goes on from here. " + reason);
    }

    /** What a task does with its piece. */
    @FunctionalInterface
    interface Work<P, R> extends Serializable {
        R on(Simulation simulation, P piece);
    }

    private record Connection(JavaSparkContext spark, Broadcast<Parcel> study) {}
}
