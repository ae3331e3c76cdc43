package org.betawall.jmh;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.betawall.input.Numbers;
import org.betawall.io.TestTable;
import org.betawall.io.Units;
import org.betawall.masonry.WallTest;
import org.betawall.masonry.WallTests;

/**
 * The ratios that a user sees: whole commands against NumPy's, the release's and each other. The machine's speed drifts, so
 * the commands of a ratio take turns, and each figure is the median of its turns.
 */
final class WholeProcesses {
    private static final String REFERENCE = "configs/reference.toml";
    private static final String WIND = "configs/tms-402-wind.toml";

    private WholeProcesses() {}

    /** Whole commands against the release's, and the reference study and the sweep against the peers. */
    static void printCommands() throws IOException, InterruptedException {
        Tables.header("Against the release, s", "Now", "Release", "Times as fast");
        againstTheRelease("`calibrate` of `tms-402-wind`", 5, "calibrate", WIND);
        againstTheRelease("`compare` of `tms-402-ballot`", 5, "compare", "configs/tms-402-ballot.toml");
        againstTheRelease("`assess` of all models", 5, "assess");
        againstTheRelease("`sensitivity` of `tms-402-wind`", 5, "sensitivity", WIND);
        againstTheRelease("The reference study at 10⁶ samples", 11, "run", REFERENCE, "--samples", "1e6");
        againstTheRelease("`--version`", 11, "--version");
        againstTheRelease("`--help`", 11, "--help");
        String refused = Files.readString(Path.of(REFERENCE)).replace("seed =", "sead =");
        againstTheRelease(
                "A refused study",
                11,
                "run",
                Programs.write(Programs.REFUSED, refused).toString());

        double[] seconds = Programs.inTurns(
                5,
                List.of(
                        crude("2e7"),
                        Programs.numpy("2e7"),
                        crude("1e8"),
                        Programs.numpy("1e8"),
                        crude("1e9"),
                        Programs.c("9e8")));
        Tables.requireReference(Programs.peer(Programs.c("1e8")));
        Tables.header("Against the peers, one thread", "betawall", "Peer", "Times as fast");
        row("NumPy, 2×10⁷ samples, s", seconds[0], seconds[1]);
        row("NumPy, 10⁸ samples, s", seconds[2], seconds[3]);
        row("Tuned C, ns for each further sample", (seconds[4] - seconds[2]) / 0.9, seconds[5] / 0.9);
        double[] own = new double[3];
        double[] theirs = new double[own.length];
        for (int round = 0; round < own.length; round++) {
            own[round] = Programs.seconds(1, "512m", Programs.sweep(1000), "--threads", "1", "--only", "results.csv");
            Programs.Peer peer = Programs.peer("openturns-sweep");
            if (Math.abs(peer.pf() / Tables.REFERENCE_PF - 1) > 0.05) {
                throw new IllegalStateException("OpenTURNS disagrees: " + peer);
            }
            theirs[round] = peer.seconds();
        }
        row(
                "OpenTURNS, µs for each β of the sweep",
                Programs.median(own) / 500_000 * 1e6,
                Programs.median(theirs) * 1e6);
    }

    private static void againstTheRelease(String name, int rounds, String... words)
            throws IOException, InterruptedException {
        double[] seconds = nowAndReleased(rounds, words);
        row(name, seconds[0], seconds[1]);
    }

    /** Each launcher reads its own copy of a shipped study, since the release refuses today's new keys. */
    private static double[] nowAndReleased(int rounds, String... words) throws IOException, InterruptedException {
        List<ProcessBuilder> both = new ArrayList<>();
        for (Path tree : List.of(Path.of("."), Programs.release())) {
            both.add(Programs.launcher(
                    tree,
                    "256m",
                    Stream.of(words)
                            .map(word -> word.startsWith("configs/")
                                    ? tree.resolve(word).toString()
                                    : word)
                            .toList()));
        }
        return Programs.inTurns(rounds, both);
    }

    /** Reading 100,000 walls, which is most of the work of {@code strength} under one model. */
    static void printTables() throws IOException, InterruptedException {
        Programs.sweep(100_000);
        String schedule = IntStream.range(0, 100_000)
                .mapToObj(i -> "W%d,8 in. CMU,Partial,%d,%d'-8\",2000,#5 @ 48 in.,#4 @ 48 in.,%d\n"
                        .formatted(i, 10 + i % 7, 12 + i % 11, 20 + i % 17))
                .collect(Collectors.joining());
        Tables.header("`strength` on 100,000 walls, in 128 MB", "Now", "Released", "Times as fast");
        for (Path table : List.of(
                Path.of("target", "jmh-scratch", "walls.csv"),
                Programs.write(
                        "schedule.csv",
                        "Mark,CMU size,Grouting,Height (ft),Length (ft),f'm (psi),Vertical reinf.,Bond beams,Dead load (kips)\n"
                                + schedule))) {
            List<ProcessBuilder> both = new ArrayList<>();
            for (Path tree : List.of(Path.of("."), Programs.release())) {
                ProcessBuilder strength = new ProcessBuilder(
                        tree.resolve("betawall").toString(), "strength", table.toString(), "--models", "msjc-2013");
                strength.environment().put("JAVA_OPTS", "-Xmx128m");
                both.add(strength);
            }
            double[] seconds = Programs.inTurns(5, both);
            row(table.getFileName() + ", s", seconds[0], seconds[1]);
        }
    }

    /** A whole calibration, with every analysis and the influence of every test: against the last release, and on more tests. */
    static void printEvidence() throws IOException, InterruptedException {
        double[] seconds = nowAndReleased(5, "calibrate", WIND);
        Tables.header(
                "`calibrate` on 540 walls, in 256 MB",
                "Now, thirteen analyses",
                "0.1.0, nine analyses",
                "Times as fast");
        row("Seconds", seconds[0], seconds[1]);
        Tables.header("`calibrate` on more tests, s", "335 tests", "3,350 tests", "Times as long");
        for (String study : List.of(WIND, "configs/partial-grout.toml")) {
            seconds = Programs.inTurns(
                    3, List.of(onTests(study, 1, true), onTests(study, 10, true), onTests(study, 10, false)));
            row(study + ", ten times the programmes", seconds[0], seconds[1]);
            row(study + ", ten times the tests in each", seconds[0], seconds[2]);
        }
    }

    /** Calibrates on copies of the bundled tests, each with a strength that is scattered anew. */
    private static ProcessBuilder onTests(String study, int copies, boolean inNewProgrammes) throws IOException {
        UniformRandomProvider random = new SplitMix64(1L);
        List<WallTest> tests = new ArrayList<>();
        for (int copy = 0; copy < copies; copy++) {
            for (WallTest test : WallTests.dillon().tests()) {
                tests.add(test.with(
                                test.wall().toBuilder()
                                        .id(test.wall().id() + "-" + copy)
                                        .build(),
                                test.testKn() * random.nextDouble(0.9, 1.1))
                        .inSeries(test.series() + (inNewProgrammes ? "-" + copy : "")));
            }
        }
        StringWriter table = new StringWriter();
        TestTable.write(WallTests.of("copies", tests), Units.SI, table);
        Path file = Programs.write("tests-" + copies + "-" + inNewProgrammes + ".csv", table.toString());
        return Programs.betawall(
                "256m", "calibrate", study, "--set", "model_error.fit.tests='" + file.toAbsolutePath() + "'");
    }

    private static ProcessBuilder crude(String samples) {
        return Programs.betawall("512m", "run", REFERENCE, "--samples", samples, "--threads", "1");
    }

    private static void row(String name, double own, double other) {
        System.out.println("| " + name + " | " + Numbers.significant(own, 3) + " | " + Numbers.significant(other, 3)
                + " | " + Numbers.significant(other / own, 3) + " |");
    }
}
