package org.betawall.jmh;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Times other processes: the peers, and betawall as a user starts it. */
final class Programs {
    /** The name of the one study that must be refused. */
    static final String REFUSED = "refused.toml";

    private static final Path SCRATCH = Path.of("target", "jmh-scratch");

    private Programs() {}

    /** What a peer found, and the seconds that it took for each sample or each β, without its start-up. */
    record Peer(double pf, long count, double seconds, String version) {}

    static Peer peer(String name) throws IOException, InterruptedException {
        return peer(python(name));
    }

    static Peer peer(ProcessBuilder program) throws IOException, InterruptedException {
        String[] words = output(program).strip().split(" ");
        long count = Long.parseLong(words[1]);
        return new Peer(Double.parseDouble(words[0]), count, Double.parseDouble(words[2]) / count, words[3]);
    }

    /** The median seconds of so many whole runs of the launcher on a study. */
    static double seconds(int times, String heap, Path study, String... options)
            throws IOException, InterruptedException {
        return seconds("run", times, heap, study, options);
    }

    /** The same, of any command that takes a study. */
    static double seconds(String verb, int times, String heap, Path study, String... options)
            throws IOException, InterruptedException {
        List<String> words = new ArrayList<>(List.of(verb, study.toString()));
        words.addAll(List.of(options));
        return inTurns(times, List.of(betawall(heap, words.toArray(String[]::new))))[0];
    }

    /** The median seconds of each of these programs, over that many rounds in which each runs once. */
    static double[] inTurns(int rounds, List<ProcessBuilder> programs) throws IOException, InterruptedException {
        double[][] seconds = new double[programs.size()][rounds];
        for (int round = 0; round < rounds; round++) {
            for (int p = 0; p < seconds.length; p++) {
                long start = System.nanoTime();
                output(programs.get(p));
                seconds[p][round] = (System.nanoTime() - start) / 1e9;
            }
        }
        return Arrays.stream(seconds).mapToDouble(Programs::median).toArray();
    }

    static double median(double[] times) {
        return Arrays.stream(times).sorted().toArray()[times.length / 2];
    }

    /** A command of today's launcher. */
    static ProcessBuilder betawall(String heap, String... words) {
        return launcher(Path.of("."), heap, List.of(words));
    }

    /** A command of a tree's launcher. Each tree and command has a folder of its own for the results. */
    static ProcessBuilder launcher(Path tree, String heap, List<String> words) {
        List<String> command = new ArrayList<>(List.of(tree.resolve("betawall").toString()));
        command.addAll(words);
        if (!words.get(0).startsWith("-")) {
            command.add("--out=" + SCRATCH.resolve(words.get(0) + (tree.equals(release()) ? "-released" : "")));
        }
        ProcessBuilder launcher = new ProcessBuilder(command);
        launcher.environment().merge("JAVA_OPTS", "-Xmx" + heap, (given, more) -> given + " " + more);
        return launcher;
    }

    /** One run of the reference workload in C, which {@code jmh/run} has built. */
    static ProcessBuilder c(String samples) {
        return new ProcessBuilder("target/peer", samples);
    }

    /** One run of the reference workload in NumPy. */
    static ProcessBuilder numpy(String samples) {
        return python("numpy", samples);
    }

    /** The released tree, which {@code jmh/run} has unpacked and built. */
    static Path release() {
        return Path.of(System.getProperty("released.tree"));
    }

    static Path write(String name, CharSequence text) throws IOException {
        return Files.writeString(Files.createDirectories(SCRATCH).resolve(name), text);
    }

    private static ProcessBuilder python(String... arguments) {
        List<String> command =
                new ArrayList<>(List.of(System.getenv().getOrDefault("PYTHON", "/usr/bin/python3"), "jmh/peers.py"));
        command.addAll(List.of(arguments));
        ProcessBuilder python = new ProcessBuilder(command);
        python.environment().put("OMP_NUM_THREADS", "1");
        python.environment().put("OPENBLAS_NUM_THREADS", "1");
        return python;
    }

    /** The study that {@code betawall init} writes. */
    static Path starter() throws IOException, InterruptedException {
        Path folder = Files.createTempDirectory(Files.createDirectories(SCRATCH), "init");
        output(new ProcessBuilder("./betawall", "init", folder.toString()));
        return folder.resolve("study.toml");
    }

    /** The committee sweep's study on a table of that many different walls. */
    static Path sweep(int walls) throws IOException {
        StringBuilder table = new StringBuilder("grouting,height_mm,length_mm,thickness_mm,fm_mpa,axial_load_kn,"
                + "horizontal_area_mm2,horizontal_spacing_mm,end_area_mm2,interior_area_mm2,vertical_spacing_mm\n");
        for (int i = 0; i < walls; i++) {
            table.append("partial,%d,%d,190,%d,%d,%d,1200,400,600,800\n"
                    .formatted(
                            2400 + i % 7 * 400, 2400 + i % 11 * 400, 12 + i % 13, 50 + i % 17 * 20, 71 + i % 5 * 40));
        }
        write("walls.csv", table);
        return write("sweep.toml", Files.readString(Path.of("jmh/sweep.toml")));
    }

    /** The same table under one model and its code's factors, so that reading and writing are most of the work. */
    static Path table(int walls) throws IOException {
        sweep(walls);
        return write("table.toml", """
                models = ["msjc-2013"]
                walls_file = "walls.csv"
                variables.preset = "us-concrete-masonry"
                combinations.preset = "0.9D + 1.0W"
                """);
    }

    private static String output(ProcessBuilder program) throws IOException, InterruptedException {
        Path log = Files.createDirectories(SCRATCH).resolve("errors.txt");
        Process process = program.redirectError(log.toFile()).start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.waitFor() != (program.command().toString().contains(REFUSED) ? 2 : 0)) {
            throw new IOException(String.join(" ", program.command()) + " failed: " + Files.readString(log));
        }
        return output;
    }
}
