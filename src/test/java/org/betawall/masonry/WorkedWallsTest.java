package org.betawall.masonry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.betawall.masonry.VariedWalls.model;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.betawall.io.WallTable;
import org.junit.jupiter.api.Test;

/** Walls that others have worked out by the codes in force. All the answers are second-hand. */
class WorkedWallsTest {
    private static final double PHI_M = 0.60;

    /** Five bars of 200 mm² in a fully grouted wall. */
    private static final Wall TEXTBOOK = textbook(Grouting.FULL)
            .set(Field.FM, 7.5)
            .set(Field.AXIAL_LOAD, 227.7)
            .build();

    @Test
    void msjcMeetsTheFiveStoreysOfFemaP1051() throws IOException {
        double[] kips = {264, 261, 257, 248, 218};
        List<Wall> walls = WallTable.read(
                Path.of("src/test/resources/org/betawall/masonry/tests/fema-p-1051-walls.csv"), note -> {});
        assertThat(walls).hasSize(kips.length);
        for (int i = 0; i < kips.length; i++) {
            Wall wall = walls.get(i);
            double kn = model("msjc-2013").nominalKn(Mode.SHEAR, wall);
            assertThat(kn / 4.448222).as(wall.id()).isCloseTo(kips[i], withinPercentage(0.5));
        }
    }

    @Test
    void the2014EditionOfS304MeetsTheTextbookWall() {
        Wall partial = textbook(Grouting.PARTIAL)
                .set(Field.FM, 9)
                .set(Field.AXIAL_LOAD, 192.96)
                .set(Field.NET_AREA, 479_600)
                .build();
        assertThat(factoredMasonryAndCap("csa-s304-14", TEXTBOOK))
                .containsExactly(new double[] {234.0, 499.5}, within(0.05));
        assertThat(factoredMasonryAndCap("csa-s304-14", partial))
                .containsExactly(new double[] {123.9, 273.6}, within(0.05));
    }

    @Test
    void the2024EditionOfS304MeetsTheTextbookWall() {
        Wall wall = TEXTBOOK.with(Field.FM, 9);
        assertThat(factoredMasonryAndCap("csa-s304-24", wall)).containsExactly(new double[] {47.7, 1026}, within(0.05));
        assertThat(model("csa-s304-24").explain(wall))
                .filteredOn(term -> term.name().equals("b"))
                .singleElement()
                .satisfies(b -> assertThat(b.value()).isCloseTo(230.0 / 6600, within(1e-12)));
    }

    @Test
    void slidingInS304CountsAllTheBarsAndLosesPhiMIn2024() {
        assertThat(model("csa-s304-2004").designKn(Mode.SLIDING, TEXTBOOK)).isCloseTo(181, within(0.5));
        assertThat(model("csa-s304-14").designKn(Mode.SLIDING, TEXTBOOK)).isCloseTo(341, within(0.5));
        assertThat(model("csa-s304-24").designKn(Mode.SLIDING, TEXTBOOK)).isCloseTo(227.7 + 0.85 * 400, within(1e-9));
    }

    private static double[] factoredMasonryAndCap(String id, Wall wall) {
        Strength strength = model(id).strength(wall);
        return new double[] {PHI_M * (strength.masonryKn() + strength.axialKn()), PHI_M * strength.capKn()};
    }

    private static Wall.Builder textbook(Grouting grouting) {
        return Wall.builder("textbook")
                .grouting(grouting)
                .set(Field.HEIGHT, 5000)
                .set(Field.LENGTH, 5000)
                .set(Field.THICKNESS, 190)
                .set(Field.END_AREA, 200)
                .set(Field.INTERIOR_AREA, 600)
                .set(Field.VERTICAL_SPACING, 1200)
                .set(Field.FY_END, 400);
    }
}
