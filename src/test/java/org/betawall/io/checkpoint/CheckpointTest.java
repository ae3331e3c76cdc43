package org.betawall.io.checkpoint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.betawall.study.Studies.reference;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.betawall.input.InputException;
import org.betawall.study.Executor;
import org.betawall.study.Outcome;
import org.betawall.study.Simulation;
import org.betawall.study.Solution;
import org.betawall.study.Studies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CheckpointTest {
    /** Crude sampling in several rounds. */
    private static final String ROUNDS = reference("seed = 1", "beta_tolerance = 0.004", "20_000_000", "4_000_000");

    /** Several batches, with design points, a characteristic value, shares and warnings. */
    private static final String BATCHES = "series_system = true\n"
            + reference(
                    "\"crude\"",
                    "'form'",
                    "[[walls]]",
                    "[design_space]",
                    "bias = 1.25,",
                    "characteristic = 1, fractile = 0.05,",
                    "height_mm = 2400",
                    "height_mm = { from = 2000, to = 3000, count = 26 }");

    @TempDir
    Path folder;

    private final List<String> notes = new ArrayList<>();

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aStoppedRunResumesToTheSameOutcomesWithoutRedoingItsWork(boolean crude) throws IOException {
        String study = crude ? ROUNDS : BATCHES;
        Counting unbroken = new Counting(Integer.MAX_VALUE);
        List<Outcome> expected = run(study, unbroken, false);
        assertThat(folder.resolve("run.checkpoint")).doesNotExist();
        assertThatThrownBy(() -> run(study, new Counting(2), false)).hasMessage("stopped");
        Counting resumed = new Counting(Integer.MAX_VALUE);
        assertThat(run("# a comment\n" + study.replace("under wind", "retitled"), resumed, true))
                .isEqualTo(expected);
        assertThat(resumed.pieces).isEqualTo(unbroken.pieces - 2).isPositive();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aTornOrAlteredRecordIsDoneAgain(boolean torn) throws IOException {
        List<Outcome> expected = run(ROUNDS, Executor.LOCAL, false);
        assertThatThrownBy(() -> run(ROUNDS, new Counting(3), false)).hasMessage("stopped");
        byte[] bytes = Files.readAllBytes(folder.resolve("run.checkpoint"));
        bytes[bytes.length - 1] ^= 1;
        Files.write(folder.resolve("run.checkpoint"), torn ? Arrays.copyOf(bytes, bytes.length - 5) : bytes);
        assertThat(run(ROUNDS, Executor.LOCAL, true)).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"13.8", "0.18", "0.004", "0.3457"})
    void aCheckpointOfAnotherStudyIsRefusedAndKept(String figure) throws IOException {
        assertThatThrownBy(() -> run(ROUNDS, new Counting(1), false)).hasMessage("stopped");
        byte[] kept = Files.readAllBytes(folder.resolve("run.checkpoint"));
        String other = ROUNDS.replace(figure, figure + "1");
        assertThatThrownBy(() -> run(other, Executor.LOCAL, true))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("another study");
        assertThat(folder.resolve("run.checkpoint")).hasBinaryContent(kept);
        run(other, Executor.LOCAL, false);
        assertThat(folder.resolve("previous.checkpoint")).hasBinaryContent(kept);
    }

    /** A change to an equation that the study only inherits from stands for a correction to a built-in formula. */
    @ParameterizedTest
    @ValueSource(strings = {"Vs = 0.4 * q * L", "range_steel = 0 # a new warning", "Vslide = P"})
    void onlyThePiecesThatACorrectionTouchesAreWorkedOutAgain(String correction) throws IOException {
        String study = BATCHES.replace("series_system = true", "").replace("[\"msjc-2013\"]", "['heir']") + """
                [[equations]]
                id = "parent"
                formula = '''
                extends: msjc-2013
                CORRECTION
                '''
                [[equations]]
                id = "heir"
                formula = "extends: parent"
                """;
        String corrected = study.replace("CORRECTION", correction);
        Counting unbroken = new Counting(Integer.MAX_VALUE);
        List<Outcome> expected = run(corrected, unbroken, false);
        assertThatThrownBy(() -> run(study.replace("CORRECTION", ""), new Counting(2), false))
                .hasMessage("stopped");
        Counting resumed = new Counting(Integer.MAX_VALUE);
        assertThat(run(corrected, resumed, true)).isEqualTo(expected);
        boolean touched = !correction.startsWith("Vslide");
        assertThat(resumed.pieces).isEqualTo(unbroken.pieces - (touched ? 0 : 2));
        assertThat(notes).filteredOn(note -> note.contains("worked out again")).hasSize(touched ? 1 : 0);
    }

    @Test
    void settingACheckpointAsideReplacesNoOtherKindOfFile() throws IOException {
        Path mine = Files.writeString(folder.resolve("previous.checkpoint"), "my notes");
        assertThatThrownBy(() -> run(ROUNDS, new Counting(1), false)).hasMessage("stopped");
        assertThatThrownBy(() -> run(ROUNDS, new Counting(1), false)).hasMessage("stopped");
        assertThat(mine).hasContent("my notes");
        assertThat(folder.resolve("previous-2.checkpoint")).exists();
    }

    @Test
    void twoRunsDoNotShareAFolder() throws IOException {
        Simulation simulation = Simulation.of(Studies.read(folder, ROUNDS));
        try (Checkpoint first = Checkpoint.open(folder, simulation, Executor.LOCAL, false, notes::add)) {
            assertThatThrownBy(() -> Checkpoint.open(folder, simulation, first, false, notes::add))
                    .hasMessageContaining("another run");
        }
    }

    private List<Outcome> run(String study, Executor worker, boolean resume) throws IOException {
        Simulation simulation = Simulation.of(Studies.read(folder, study));
        List<Outcome> outcomes = new ArrayList<>();
        try (Checkpoint checkpoint = Checkpoint.open(folder, simulation, worker, resume, notes::add)) {
            simulation.run(cell -> outcomes.add(cell.outcome()), checkpoint, share -> {});
            checkpoint.finish();
        }
        return outcomes;
    }

    /** Does so many pieces of work, and then stops. */
    private static final class Counting implements Executor {
        private final int most;
        private int pieces;

        Counting(int most) {
            this.most = most;
        }

        @Override
        public long[] tally(Simulation simulation, int batch, long firstChunk, long endChunk) {
            count();
            return LOCAL.tally(simulation, batch, firstChunk, endChunk);
        }

        @Override
        public List<Solution> solve(Simulation simulation, int firstBatch, int endBatch) {
            count();
            return LOCAL.solve(simulation, firstBatch, endBatch);
        }

        private void count() {
            if (pieces++ == most) {
                throw new IllegalStateException("stopped");
            }
        }
    }
}
