package org.betawall.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.betawall.input.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputFolderTest {
    @TempDir
    Path folder;

    @Test
    void filesAppearOnlyOnCommit() throws IOException {
        Path out = folder.resolve("new/results");
        try (OutputFolder output = OutputFolder.open(out)) {
            output.text("a.csv").write("β");
            output.bytes("b.xlsx").write(7);
            assertThat(out.resolve("a.csv")).doesNotExist();

            assertThat(output.commit()).containsExactly("a.csv", "b.xlsx");
        }

        assertThat(out.toFile().list()).containsExactlyInAnyOrder("a.csv", "b.xlsx");
        assertThat(Files.readString(out.resolve("a.csv"))).isEqualTo("β");
    }

    @Test
    void aRunThatFailsLeavesTheEarlierResultsAndNoDraft() throws IOException {
        Path earlier = Files.writeString(folder.resolve("a.csv"), "earlier");

        try (OutputFolder output = OutputFolder.open(folder)) {
            output.text("a.csv").append("half").flush();
        }

        assertThat(folder.toFile().list()).containsExactly("a.csv");
        assertThat(earlier).hasContent("earlier");
    }

    @Test
    void draftsOfADeadProcessGoAndThoseOfALiveOneStay() throws IOException {
        String live = ".a.csv." + ProcessHandle.current().pid() + ".part";
        Files.createFile(folder.resolve(live));
        Files.createFile(folder.resolve(".a.csv.2000000000.part"));

        OutputFolder.open(folder).close();

        assertThat(folder.toFile().list()).containsExactly(live);
    }

    @Test
    void aNameThatIsTakenIsRefusedBeforeAnyWriting() throws IOException {
        Path file = Files.createFile(folder.resolve("file"));
        Files.createDirectory(folder.resolve("a.csv"));

        assertThatThrownBy(() -> OutputFolder.open(file))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(file + ": a file has that name");
        try (OutputFolder output = OutputFolder.open(folder)) {
            assertThatThrownBy(() -> output.text("a.csv")).hasMessageContaining("a folder has that name");
        }
    }
}
