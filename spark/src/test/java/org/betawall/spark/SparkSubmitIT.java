package org.betawall.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.launcher.JavaModuleOptions;
import org.betawall.cli.Betawall;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The shaded jar under {@code spark-submit} in local mode, with only Spark's own jars on the class path. */
class SparkSubmitIT {
    @TempDir
    Path folder;

    private final List<String> settings = new ArrayList<>(List.of("spark.ui.enabled=false"));

    @Test
    void crudeSamplingInTwoRoundsGivesTheBytesOfOneMachineThoughTheClusterPrefersKryo() throws Exception {
        settings.add("spark.serializer=org.apache.spark.serializer.KryoSerializer");
        assertSameBytes("../configs/reference.toml", "--samples", "140000001", "--seed", "5");
    }

    @Test
    void batchesOfWallsFromAWorkbookGiveTheBytesOfOneMachine() throws Exception {
        Path study = folder.resolve("study.toml");
        Files.writeString(study, """
                models = ["msjc-2013", "dillon-2015"]
                walls_file = "walls.xlsx"
                factors.phi = [0.75, 0.80]
                variables.preset = "us-concrete-masonry"
                [[combinations]]
                preset = "0.9D + 1.0W"
                """);
        try (OutputStream out = Files.newOutputStream(folder.resolve("walls.xlsx"));
                Workbook book = new Workbook(out, "test", null)) {
            Worksheet sheet = book.newWorksheet("walls");
            List<String> lines = Files.readAllLines(Path.of("../configs/davis-2008-walls.csv"));
            for (int row = 0; row < lines.size(); row++) {
                String[] cells = lines.get(row).split(",");
                for (int column = 0; column < cells.length; column++) {
                    sheet.value(row, column, cells[column]);
                }
            }
        }
        assertSameBytes(study.toString(), "--method", "form");
    }

    @Test
    void badInputThatOnlyAWorkerFindsGetsTheMessageOfOneMachine() throws Exception {
        String[] arguments = {"../configs/limit-state.toml", "--method", "conditional"};
        Run alone = alone(arguments);
        Run spark = submit(arguments);
        assertThat(spark.code()).isEqualTo(alone.code()).isEqualTo(2);
        assertThat(spark.err()).contains(alone.err());
    }

    @Test
    void aJobThatSparkAbortsIsNotBlamedOnTheStudy() throws Exception {
        settings.add("spark.driver.maxResultSize=1");
        Run spark = submit("../configs/reference.toml", "--samples", "1000");
        assertThat(spark.code()).isEqualTo(1);
        assertThat(spark.err()).contains("Spark could not finish the run", "maxResultSize");
        assertThat(folder.resolve("spark/results.csv")).doesNotExist();
    }

    private void assertSameBytes(String... arguments) throws Exception {
        Path events = Files.createDirectory(folder.resolve("events"));
        settings.addAll(List.of("spark.eventLog.enabled=true", "spark.eventLog.dir=" + events.toUri()));
        Run alone = alone(arguments);
        Run spark = submit(arguments);
        assertThat(spark.code()).as(spark.err()).isZero();
        assertThat(spark.out()).isEqualTo(alone.out());
        assertThat(events).as("Spark's record of its tasks").isNotEmptyDirectory();
        try (Stream<Path> files = Files.list(folder.resolve("alone"))) {
            assertThat(files)
                    .isNotEmpty()
                    .allSatisfy(file -> assertThat(folder.resolve("spark").resolve(file.getFileName()))
                            .hasSameBinaryContentAs(file));
        }
    }

    private Run alone(String... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int code = Betawall.run(
                new PrintWriter(out),
                new PrintWriter(err),
                run("alone", arguments).toArray(String[]::new));
        return new Run(code, out.toString(), err.toString());
    }

    private Run submit(String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of(JavaModuleOptions.defaultModuleOptionArray()));
        command.addAll(List.of("-cp", Files.readString(Path.of("target/spark-classpath"))));
        command.addAll(List.of("org.apache.spark.deploy.SparkSubmit", "--master", "local[3]"));
        settings.forEach(setting -> command.addAll(List.of("--conf", setting)));
        command.add("target/betawall-spark.jar");
        command.addAll(run("spark", arguments));
        Path out = folder.resolve("out.txt");
        Path err = folder.resolve("err.txt");
        ProcessBuilder builder =
                new ProcessBuilder(command).redirectOutput(out.toFile()).redirectError(err.toFile());
        builder.environment().put("SPARK_LOCAL_IP", "127.0.0.1");
        return new Run(builder.start().waitFor(), Files.readString(out), Files.readString(err));
    }

    private List<String> run(String out, String... arguments) {
        return Stream.concat(Stream.of("run", "--out", folder.resolve(out).toString()), Stream.of(arguments))
                .toList();
    }

    private record Run(int code, String out, String err) {}
}
