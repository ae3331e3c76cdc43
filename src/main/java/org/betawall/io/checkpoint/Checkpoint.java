package org.betawall.io.checkpoint;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.betawall.input.InputException;
import org.betawall.io.results.Fingerprint;
import org.betawall.study.Executor;
import org.betawall.study.Simulation;
import org.betawall.study.Solution;

/**
 * An executor that keeps the result of each piece of work in a file. A run asks for its pieces in a fixed order, so a
 * resumed one reads them back until the file ends and then goes on, to the same bytes as if it had never stopped.
 */
public final class Checkpoint implements Executor, Closeable {
    private static final String NAME = "run.checkpoint";
    private static final String SET_ASIDE = "previous.checkpoint";

    /** Its number must rise with any change to the records, or to what a piece of work gives. */
    private static final byte[] FORMAT = "betawall checkpoint 1\n".getBytes(StandardCharsets.US_ASCII);

    private static final int KEY = Integer.BYTES + 2 * Long.BYTES;

    private final Path file;
    private final Journal journal;
    private final Executor worker;
    private boolean replaying;
    private boolean holdsWork;

    private Checkpoint(Path file, Journal journal, Executor worker, boolean replaying) {
        this.file = file;
        this.journal = journal;
        this.worker = worker;
        this.replaying = replaying;
        this.holdsWork = replaying;
    }

    /**
     * Opens the checkpoint of a folder. Without {@code resume}, one that is already there is set aside and not lost.
     *
     * @param worker does what the file does not have
     */
    public static Checkpoint open(
            Path folder, Simulation simulation, Executor worker, boolean resume, Consumer<String> notes)
            throws IOException {
        Path file = folder.resolve(NAME);
        byte[] fingerprint = Fingerprint.of(simulation);
        byte[] header = ByteBuffer.allocate(FORMAT.length + fingerprint.length)
                .put(FORMAT)
                .put(fingerprint)
                .array();
        Journal journal = Journal.open(file);
        if (!journal.isEmpty()) {
            if (resume
                    && journal.read()
                            .filter(found -> Arrays.equals(found, header))
                            .isPresent()) {
                notes.accept("Resuming from " + file);
                return new Checkpoint(file, journal, worker, true);
            }
            journal.close();
            if (resume) {
                throw new InputException(
                        file + " is a checkpoint of another study, or of other --samples, --seed or"
                                + " --method, or is damaged. Give the command that made it, or leave out --resume to start afresh");
            }
            Files.move(file, folder.resolve(SET_ASIDE), StandardCopyOption.REPLACE_EXISTING);
            notes.accept("An unfinished run's checkpoint is now " + folder.resolve(SET_ASIDE)
                    + "; to --resume it, rename it " + NAME);
            journal = Journal.open(file);
        } else if (resume) {
            notes.accept("There is no checkpoint in " + folder + ", so the run starts from the beginning");
        }
        Checkpoint fresh = new Checkpoint(file, journal, worker, false);
        try {
            journal.append(header);
        } catch (IOException diskFull) {
            fresh.close();
            throw diskFull;
        }
        return fresh;
    }

    @Override
    public long[] tally(Simulation simulation, int batch, long firstChunk, long endChunk) {
        byte[] key = key(batch, firstChunk, endChunk);
        Optional<byte[]> kept = replay(key);
        if (kept.isPresent()) {
            long[] counts = new long[kept.get().length / Long.BYTES];
            ByteBuffer.wrap(kept.get()).asLongBuffer().get(counts);
            return counts;
        }
        long[] counts = worker.tally(simulation, batch, firstChunk, endChunk);
        ByteBuffer bytes = ByteBuffer.allocate(counts.length * Long.BYTES);
        bytes.asLongBuffer().put(counts);
        keep(key, bytes.array());
        return counts;
    }

    @Override
    public List<Solution> solve(Simulation simulation, int firstBatch, int endBatch) {
        List<Solution> solutions = new ArrayList<>();
        while (replaying && firstBatch + solutions.size() < endBatch) {
            replay(key(firstBatch + solutions.size(), 0, 0))
                    .map(SolutionBytes::read)
                    .ifPresent(solutions::add);
        }
        if (firstBatch + solutions.size() < endBatch) {
            for (Solution solution : worker.solve(simulation, firstBatch + solutions.size(), endBatch)) {
                keep(key(firstBatch + solutions.size(), 0, 0), SolutionBytes.of(solution));
                solutions.add(solution);
            }
        }
        return solutions;
    }

    @Override
    public int batchesAtOnce() {
        return worker.batchesAtOnce();
    }

    /** Says that the results are safe, so that closing removes the file. */
    public void finish() {
        holdsWork = false;
    }

    /** Keeps the file only if it holds work that no result file does. */
    @Override
    public void close() throws IOException {
        journal.close();
        if (!holdsWork) {
            Files.deleteIfExists(file);
        }
    }

    private Optional<byte[]> replay(byte[] key) {
        try {
            Optional<byte[]> record = replaying ? journal.read() : Optional.empty();
            replaying = record.isPresent();
            if (record.isPresent()
                    && !Arrays.equals(record.get(), 0, Math.min(KEY, record.get().length), key, 0, KEY)) {
                throw new InputException(
                        file + " does not follow the steps of this run; leave out --resume to start afresh");
            }
            return record.map(bytes -> Arrays.copyOfRange(bytes, KEY, bytes.length));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void keep(byte[] key, byte[] result) {
        try {
            journal.append(ByteBuffer.allocate(KEY + result.length)
                    .put(key)
                    .put(result)
                    .array());
            holdsWork = true;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static byte[] key(int batch, long firstChunk, long endChunk) {
        return ByteBuffer.allocate(KEY)
                .putInt(batch)
                .putLong(firstChunk)
                .putLong(endChunk)
                .array();
    }
}
