package org.betawall.io.checkpoint;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.betawall.io.output.WriteException;
import org.betawall.study.Executor;
import org.betawall.study.Simulation;
import org.betawall.study.Solution;

/**
 * An executor that keeps the result of each piece of work in a file. A resumed run reads back every piece whose
 * {@linkplain BatchDigests digest} still holds and works out the rest, to the same bytes as if it had never stopped.
 */
public final class Checkpoint implements Executor, Closeable {
    private final Path file;
    private final Journal journal;
    private final BatchDigests digests;
    private final Executor worker;
    private final Consumer<String> notes;

    /** Where the latest record of each piece starts in the file, as it was found. */
    private final Map<Piece, Long> stored = new HashMap<>();

    private boolean holdsWork;
    private boolean toldOfCorrection;

    private Checkpoint(Path file, Journal journal, BatchDigests digests, Executor worker, Consumer<String> notes) {
        this.file = file;
        this.journal = journal;
        this.digests = digests;
        this.worker = worker;
        this.notes = notes;
    }

    /**
     * Opens the checkpoint of a folder. Without {@code resume}, one that is already there is set aside and not lost.
     *
     * @param worker does what the file does not have
     */
    public static Checkpoint open(
            Path folder, Simulation simulation, Executor worker, boolean resume, Consumer<String> notes)
            throws IOException {
        BatchDigests digests = new BatchDigests(simulation);
        CheckpointFile file = new CheckpointFile(folder, simulation, notes);
        Journal journal = resume ? file.resume(digests) : file.start();
        Checkpoint checkpoint = new Checkpoint(file.path(), journal, digests, worker, notes);
        checkpoint.index();
        return checkpoint;
    }

    @Override
    public long[] tally(Simulation simulation, int batch, long firstChunk, long endChunk) {
        Piece piece = new Piece(batch, firstChunk, endChunk);
        Optional<byte[]> kept = replay(piece);
        if (kept.isPresent()) {
            long[] counts = new long[kept.get().length / Long.BYTES];
            ByteBuffer.wrap(kept.get()).asLongBuffer().get(counts);
            return counts;
        }
        long[] counts = worker.tally(simulation, batch, firstChunk, endChunk);
        ByteBuffer bytes = ByteBuffer.allocate(counts.length * Long.BYTES);
        bytes.asLongBuffer().put(counts);
        keep(piece, bytes.array());
        return counts;
    }

    @Override
    public List<Solution> solve(Simulation simulation, int firstBatch, int endBatch) {
        List<Solution> solutions = new ArrayList<>();
        int next = firstBatch;
        for (int batch = firstBatch; batch < endBatch; batch++) {
            Optional<byte[]> kept = replay(Piece.whole(batch));
            if (kept.isPresent()) {
                solutions.addAll(workOut(simulation, next, batch));
                solutions.add(SolutionBytes.read(kept.get()));
                next = batch + 1;
            }
        }
        solutions.addAll(workOut(simulation, next, endBatch));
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

    private void index() throws IOException {
        long start = journal.position();
        for (Optional<byte[]> record = journal.read(); record.isPresent(); record = journal.read()) {
            stored.put(Piece.of(record.get()), start);
            start = journal.position();
            holdsWork = true;
        }
    }

    private List<Solution> workOut(Simulation simulation, int firstBatch, int endBatch) {
        List<Solution> solutions = firstBatch < endBatch ? worker.solve(simulation, firstBatch, endBatch) : List.of();
        for (int i = 0; i < solutions.size(); i++) {
            keep(Piece.whole(firstBatch + i), SolutionBytes.of(solutions.get(i)));
        }
        return solutions;
    }

    private Optional<byte[]> replay(Piece piece) {
        Long start = stored.get(piece);
        if (start == null) {
            return Optional.empty();
        }
        byte[] record = read(start);
        byte[] head = piece.record(digests.of(piece.batch()), new byte[0]);
        if (Arrays.equals(record, 0, Math.min(head.length, record.length), head, 0, head.length)) {
            return Optional.of(Arrays.copyOfRange(record, head.length, record.length));
        }
        if (!toldOfCorrection) {
            notes.accept(
                    "Some stored pieces are worked out again, since a formula, a fit, a sampler or a warning behind"
                            + " them has changed.");
            toldOfCorrection = true;
        }
        return Optional.empty();
    }

    private byte[] read(long start) {
        try {
            return journal.readAt(start).orElseThrow(() -> new IOException(file + " changed during the run"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void keep(Piece piece, byte[] result) {
        try {
            journal.append(piece.record(digests.of(piece.batch()), result));
            holdsWork = true;
        } catch (IOException e) {
            throw new UncheckedIOException(new WriteException(file, e));
        }
    }
}
