package org.betawall.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.betawall.masonry.Field;
import org.betawall.masonry.Grouting;
import org.betawall.masonry.Wall;
import org.betawall.study.Assumption;
import org.betawall.study.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WallDefaultsTest {
    @Test
    void aWallRemembersWhatWasGivenButEqualsOneWithTheSameValues() {
        Wall wall = Tables.read("H (mm),L (mm),t (mm),fm (MPa),horizontal_spacing_mm\n2400,3200,190,14,0\n")
                .get(0);
        Wall taller = wall.with(Field.HEIGHT, 3000);
        Wall stated = wall.toBuilder()
                .grouting(Grouting.FULL)
                .set(Field.NET_AREA, 608_000)
                .build();

        assertThat(taller.isGroutingGiven()).isFalse();
        assertThat(taller.get(Field.HORIZONTAL_SPACING)).isEqualTo(3000);
        assertThat(stated.isGroutingGiven() && stated.isGiven(Field.NET_AREA)).isTrue();
        assertThat(stated).isEqualTo(wall).hasSameHashCodeAs(wall);
    }

    @Test
    void aStudyTellsOfItsTableAndOfItsDefaults(@TempDir Path folder) throws IOException {
        Files.writeString(
                folder.resolve("walls.csv"),
                Tables.CSV.replace("axial_load_kn", "#Pu").replace("B,partial", "B,"));
        Path file = Files.writeString(folder.resolve("study.toml"), """
                models = ["msjc-2013"]
                walls_file = "walls.csv"
                combinations = [{ preset = "0.9D + 1.0W" }]
                """);
        List<String> notes = new ArrayList<>();

        Study study = StudyFile.read(file, notes::add);

        assertThat(String.join("\n", notes))
                .contains(
                        "ignored columns: #Pu", "grouting is not given for wall B", "net_area is not given for wall A");
        assertThat(study.assumptions()).map(Assumption::basis).anyMatch(basis -> basis.contains("axial_load = 0;"));
    }
}
