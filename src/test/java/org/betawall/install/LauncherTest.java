package org.betawall.install;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The launcher in a checkout, with stand-ins for Maven and Java: the "jar" is the source, and "running" prints it. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
    private static final String MAVEN = """
            #!/bin/sh
            echo "Maven talks"
            if grep -rq broken src/main; then exit 1; fi
            for word; do case $word in -Dbuild.folder=*) cat src/main/* >"${word#*=}/betawall.jar" ;; esac; done
            """;
    private static final String JAVA = """
            #!/bin/sh
            if [ "$1" = -fullversion ]; then echo "openjdk full version \\"$VERSION\\"" >&2; exit; fi
            if [ "$1" = -version ]; then echo "$VM" >&2; exit; fi
            echo "encoding $(locale charmap)" >&2
            while [ "$1" != -cp ]; do echo "$1" >&2; shift || exit; done
            cat "$2"
            shift 3
            for word; do printf '[%s]' "$word"; done
            """;

    @TempDir
    Path folder;

    private Path source;
    private Path launcher;
    private Shell shell;

    @BeforeEach
    void checkOut() throws IOException {
        Path home = folder.resolve("my checkout");
        source = Files.createDirectories(home.resolve("src/main"));
        for (String name : List.of("pom.xml", "src/build/Prelink.java", "configs/tms-402-wind.toml")) {
            Files.createDirectories(home.resolve(name).getParent());
            Files.writeString(home.resolve(name), "");
        }
        Files.writeString(source.resolve("a"), "one");
        Files.writeString(source.resolve("b"), "two");
        launcher = Files.copy(Path.of("betawall"), home.resolve("betawall"), StandardCopyOption.COPY_ATTRIBUTES);
        Files.copy(Path.of("jvm.options"), home.resolve("jvm.options"));
        Path bin = Files.createDirectories(folder.resolve("my tools/bin"));
        script(bin.resolve("mvn"), MAVEN);
        script(bin.resolve("java"), JAVA);
        shell = new Shell(folder)
                .export("PATH", bin + ":" + System.getenv("PATH"))
                .export("VERSION", "17.0.1+12");
    }

    @Test
    void itBuildsOnceAndKeepsTheBuildOffStandardOutput() throws Exception {
        Shell.Exit first = shell.run(launcher);
        Shell.Exit second = shell.run(launcher);
        assertThat(first.out()).isEqualTo(second.out()).isEqualTo("onetwo");
        assertThat(first.err()).contains("building");
        assertThat(second.err()).doesNotContain("building");
    }

    @Test
    void anEditOrADeletionIsBuilt() throws Exception {
        shell.run(launcher);
        Files.writeString(source.resolve("a"), "ONE");
        assertThat(shell.run(launcher).out()).isEqualTo("ONEtwo");
        Files.delete(source.resolve("b"));
        assertThat(shell.run(launcher).out()).isEqualTo("ONE");
    }

    @Test
    void anEditThatKeepsAnOldDateIsBuiltAndATouchIsNot() throws Exception {
        shell.run(launcher);
        Files.setLastModifiedTime(source.resolve("a"), FileTime.fromMillis(0));
        assertThat(shell.run(launcher).err()).doesNotContain("building");

        Files.setLastModifiedTime(Files.writeString(source.resolve("a"), "ONE"), FileTime.fromMillis(0));
        assertThat(shell.run(launcher).out()).isEqualTo("ONEtwo");
    }

    @Test
    void anUnchangedSourceIsNotRead() throws Exception {
        shell.run(launcher);
        script(folder.resolve("my tools/bin/sort"), "#!/bin/sh\necho 'the source was read' >&2");

        assertThat(shell.run(launcher).err()).doesNotContain("the source was read", "building");
        Files.writeString(source.resolve("a"), "ONE");
        assertThat(shell.run(launcher).err()).contains("the source was read");
    }

    @Test
    void aFailedBuildNeverRunsTheOldJar() throws Exception {
        shell.run(launcher);
        Files.writeString(source.resolve("a"), "broken");
        for (int attempt = 0; attempt < 2; attempt++) {
            Shell.Exit exit = shell.run(launcher);
            assertThat(exit.code()).isEqualTo(1);
            assertThat(exit.out()).isEmpty();
            assertThat(exit.err()).contains("Maven talks", "the build failed");
        }
    }

    @Test
    void itWorksThroughLinksAndPassesArgumentsAsTheyAre() throws Exception {
        Files.createSymbolicLink(folder.resolve("relative"), folder.relativize(launcher));
        Path link = Files.createSymbolicLink(folder.resolve("my tools/link"), folder.resolve("relative"));
        assertThat(shell.run(link, "a b", "*", "").out()).isEqualTo("onetwo[a b][*][]");
    }

    @Test
    void theUsersCollectorReplacesOurs() throws Exception {
        assertThat(shell.run(launcher).err().lines()).contains("-XX:+UseSerialGC");
        assertThat(shell.export("JAVA_OPTS", "-Xmx1g -XX:+UseZGC")
                        .run(launcher)
                        .err()
                        .lines())
                .contains("-Xmx1g", "-XX:+UseZGC")
                .doesNotContain("-XX:+UseSerialGC");
    }

    @Test
    void javaGetsEveryOptionOfTheFileButOpenJ9GetsNoXlog() throws Exception {
        List<String> options = new ArrayList<>(Files.readAllLines(Path.of("jvm.options")));
        options.removeIf(line -> !line.startsWith("-"));
        assertThat(shell.run(launcher).err().lines()).containsSequence(options);

        assertThat(options.removeIf(option -> option.startsWith("-Xlog"))).isTrue();
        assertThat(shell.export("VM", "Eclipse OpenJ9 VM").run(launcher).err().lines())
                .containsSequence(options);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            true  | calibrate tms-402-wind.toml
            true  | compare tms-402-ballot.toml
            true  | run davis-walls.toml
            true  | run reference.toml --samples 1e6
            true  | assess
            false | run reference.toml
            false | run tms-402-wind.toml --method crude --samples 1e6
            false | run tms-402-wind.toml --method subset
            false | run tms-402-wind.toml --tolerance 0.001
            false | calibrate eurocode.toml
            false | run many.toml
            false | assess many.csv
            false | serve tms-402-wind.toml
            """)
    void onlyAShortJobGoesWithoutTheOptimisingCompiler(boolean isShort, String command) throws Exception {
        try (Stream<Path> configs = Files.list(Path.of("configs"))) {
            for (Path file : configs.filter(Files::isRegularFile).toList()) {
                Files.copy(file, folder.resolve(file.getFileName()));
            }
        }
        Files.writeString(folder.resolve("many.csv"), "partial,2400,3200,190,14\n".repeat(10_000));
        Files.writeString(folder.resolve("many.toml"), "walls_file = 'many.csv'");
        List<Object> words = new ArrayList<>(List.of(command.split(" ")));
        words.add(0, launcher);
        Shell.Exit exit = shell.run(words.toArray());
        assertThat(exit.code()).isZero();
        assertThat(exit.err().contains("TieredStopAtLevel=1")).isEqualTo(isShort);
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void javaIsNeverStartedInALocaleWithoutAccents() throws Exception {
        assertThat(shell.export("LC_ALL", "C").run(launcher).err()).contains("encoding UTF-8");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1.8.0_392-b08", "11.0.21+9", "16+36"})
    void anOldJavaIsRefusedByItsVersion(String version) throws Exception {
        Shell.Exit exit = shell.export("VERSION", version).run(launcher);
        assertThat(exit.code()).isEqualTo(1);
        assertThat(exit.err()).contains("is Java " + version, "Java 17 or later");
    }

    @Test
    void aJavaHomeWithoutJavaIsNamed() throws Exception {
        Shell.Exit exit = shell.export("JAVA_HOME", source).run(launcher);
        assertThat(exit.code()).isEqualTo(1);
        assertThat(exit.err()).contains("JAVA_HOME is \"" + source + "\"");
    }

    private static void script(Path file, String text) throws IOException {
        Files.setPosixFilePermissions(Files.writeString(file, text), PosixFilePermissions.fromString("rwx------"));
    }
}
