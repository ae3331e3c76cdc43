package org.betawall.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StrengthCommandTest {
    @TempDir
    Path folder;

    private Path walls;

    @BeforeEach
    void writeTheReferenceWall() throws IOException {
        walls = Files.writeString(
                folder.resolve("walls.csv"),
                "id,grouting,height_mm,length_mm,thickness_mm,net_area_mm2,fm_mpa,axial_load_kn,"
                        + "horizontal_area_mm2,horizontal_spacing_mm,end_area_mm2\n"
                        + "PG-1,partial,2400,3200,190,330000,13.8,200,129,1200,400\n");
    }

    @Test
    void aRowHoldsTheTermsAndLeavesEmptyWhatTheModelLacks() {
        assertThat(Cli.ok("strength", walls, "--models", "msjc-2013,tccmar").out())
                .isEqualTo("""
                        wall,model,masonry_kn,axial_kn,steel_kn,cap_kn,nominal_kn,design_kn,sliding_kn,flexure_kn,\
                        governs,warnings
                        PG-1,msjc-2013,273.566,50.000,71.208,475.029,394.774,236.864,,328.982,flexure,
                        PG-1,tccmar,273.566,50.000,71.208,,394.774,394.774,,,shear,derived from fully grouted walls
                        """);
    }

    @Test
    void everyModelIsTheDefaultAndUnconfirmedDetailsGoToStandardError() {
        Cli result = Cli.ok("strength", walls);
        assertThat(result.out()).hasLineCount(39).doesNotContain("NaN", "nconfirmed");
        assertThat(result.err()).contains("Unconfirmed in tms-402-22: gamma_g of 0.70");
    }

    @Test
    void usUnitsChangeTheNamesAndTheValues() {
        assertThat(Cli.ok("strength", walls, "--models", "msjc-2013", "--units", "us")
                        .out())
                .contains("masonry_kip,axial_kip", ",11.240,")
                .doesNotContain("_kn");
    }

    @Test
    void anExplanationGivesEachTermWithItsValueUnitAndFormula() {
        assertThat(Cli.ok("strength", walls, "--models", "msjc-2013", "--explain")
                        .out())
                .containsPattern("P +200000 +N +200 kN +axial load")
                .containsPattern("q +44.505 +N/mm +Ah \\* fyh / sh")
                .containsPattern("Vp +50000 +N +50 kN +0.25 \\* P")
                .contains("unconfirmed: the factor of 0.90 on flexure");
    }

    @Test
    void anUnknownModelIsRefusedWithTheNearest() {
        assertThat(Cli.refusal("strength", walls, "--models", "msjc-213")).contains("did you mean \"msjc-2013\"");
        assertThat(Cli.refusal("strength", walls, "--models", ",")).contains("no model is named");
    }
}
