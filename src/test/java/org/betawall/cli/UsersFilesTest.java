package org.betawall.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.betawall.io.OutputFolder;
import org.betawall.study.Studies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No command replaces a file that is not its own, and none leaves a stale one unnamed. */
class UsersFilesTest {
    private static final String GENERAL = "configs/limit-state.toml";
    private static final String STUDY = Studies.reference("\"crude\"", "'form'") + "[calibration]\ntarget_beta = 3\n";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"results.csv", "results.json", "results.xlsx", "summary.csv", "report.html"})
    void aFileOfTheUsersIsKeptAndNothingIsWritten(String name) throws IOException {
        Path out = Files.createDirectory(folder.resolve("out"));
        Path mine = Files.writeString(out.resolve(name), "wall,grouting,model\nW1,full,mine\n");
        assertThat(Cli.refusal("run", Studies.write(folder, STUDY), "--xlsx", "--out", out))
                .contains("will not replace " + mine, "did not write it");
        assertThat(mine).hasContent("wall,grouting,model\nW1,full,mine\n");
        assertThat(out.toFile().list()).containsExactly(name);
    }

    @Test
    void anInputIsKeptThoughItLooksLikeAResultAndIsReachedByALink() throws IOException {
        Cli.ok("init", folder);
        Path walls = folder.resolve("walls.csv");
        Path table = Files.move(walls, folder.resolve("results.csv"));
        Files.createSymbolicLink(walls, table);
        assertThat(Cli.refusal("run", folder.resolve("study.toml"), "--out", folder))
                .contains("one of this command's inputs");
    }

    @ParameterizedTest
    @ValueSource(strings = {"calibration", "importance", "results", "sensitivity", "summary"})
    void aCommittedTableIsKnownWithoutTheFilesBesideIt(String table) throws IOException {
        String name = table + ".csv";
        String text = Files.readString(Path.of("results/partial-grout", name));
        Files.writeString(folder.resolve(name), text.replace("\n", "\r\n"));
        replace(name, "other");
        assertThat(folder.resolve(name)).hasContent("other");
    }

    @Test
    void theFilesThatTheReleaseWroteAreReplaced() throws IOException {
        Path stored = Path.of("src/test/resources/stored/1/written");
        for (String name : stored.toFile().list()) {
            Files.copy(stored.resolve(name), folder.resolve(name));
            replace(name, "other");
            assertThat(folder.resolve(name)).hasContent("other");
        }
    }

    @Test
    void aFittedEquationThatTheUserHasAddedToIsKept() throws IOException {
        String block = Files.readString(Path.of("src/test/resources/stored/1/written/equation.toml"));
        Files.writeString(folder.resolve("equation.toml"), block + Studies.WALL);
        assertThatThrownBy(() -> replace("equation.toml", block)).hasMessageContaining("will not replace");
    }

    @Test
    void anyOtherTableIsKnownByItsFirstColumns() throws IOException {
        replace("new.csv", "model,case,design_kn,beta\n");
        replace("new.csv", "model,case,design_kip,beta,more\n");
        assertThatThrownBy(() -> replace("new.csv", "wall,case,design_kip,beta\n"))
                .hasMessageContaining("will not replace");
    }

    @Test
    void whatAGeneralProblemLeavesOfAWallStudyIsNamed() {
        Cli.ok("run", Studies.write(folder, STUDY), "--out", folder);
        assertThat(Cli.ok("run", GENERAL, "--method", "form", "--out", folder).err())
                .contains("not part of these results: summary.csv.");
    }

    @Test
    void anotherCommandsFilesAreNamedOnlyIfTheyAreOfAnotherStudy() {
        Path study = Studies.write(folder, STUDY);
        Cli.ok("calibrate", study, "--target-beta", 2.5, "--units", "us", "--out", folder);
        assertThat(Cli.ok("run", study, "--seed", 2, "--out", folder).err()).doesNotContain("earlier run");
        Studies.write(folder, STUDY.replace("cov = 0.3457", "cov = 0.3"));
        assertThat(Cli.ok("run", study, "--out", folder).err())
                .contains(
                        "results: analyses.csv, calibration-walls.csv, calibration.csv, calibration.json, candidates.csv, report-calibrate.html, study-calibrate.toml.");
    }

    @Test
    void everyFileOfAnotherStudysComparisonIsNamed() throws IOException {
        Path study = Studies.write(
                folder, STUDY + "[compare]\ncurrent = { model = 'msjc-2013' }\nproposals = [{ model = 'tccmar' }]");
        Path out = folder.resolve("out");
        Cli.ok("compare", study, "--xlsx", "--out", out);
        assertThat(Cli.ok("run", study, "--out", out).err()).doesNotContain("earlier run");
        String said = Cli.ok("run", GENERAL, "--method", "form", "--out", out).err();
        try (Stream<Path> files = Files.list(out)) {
            assertThat(files)
                    .allSatisfy(
                            file -> assertThat(said).contains(file.getFileName().toString()));
        }
    }

    @Test
    void noCommandOpensAFolderUnguarded() throws IOException {
        try (Stream<Path> sources = Files.list(Path.of("src/main/java/org/betawall/cli"))) {
            assertThat(sources.filter(Files::isRegularFile))
                    .isNotEmpty()
                    .allSatisfy(source -> assertThat(source).content().doesNotContain("OutputFolder.open("));
        }
    }

    private void replace(String name, String text) throws IOException {
        try (OutputFolder output = OutputFolder.guarded(folder, List.of())) {
            output.text(name).write(text);
            output.commit();
        }
    }
}
