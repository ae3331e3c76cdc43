package org.betawall.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.betawall.masonry.ShearModels;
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
        assertThat(result.out())
                .hasLineCount(1 + ShearModels.builtIn().ids().size())
                .doesNotContain("NaN", "nconfirmed");
        assertThat(result.err())
                .contains(
                        "Second-hand in tms-402-22: gamma_g of 0.70",
                        "Unconfirmed in tms-402-22: the equations of shear friction");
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

    /** By TMS 402-16, 9.3.4.1.2.1: (4 - 1.75) x 328 x sqrt(1500) - 0.25 x 30,000 = 21,083 lb. */
    @Test
    void aTableInTheCodesSymbolsGivesTheCodesStrength() throws IOException {
        Files.writeString(
                walls,
                "Wall,H (ft),L (ft),t (in),f'm (psi),Anv (in2),Pu (kips),end_area_in2\nA,10,8,7.625,1500,328,-30,0.62\n");

        assertThat(Cli.ok("strength", walls, "--models", "tms-402-16", "--units", "us")
                        .out())
                .contains(",21.083,");
    }

    @Test
    void aWeightyDefaultIsNamedInTheRowsOfTheModelsThatReadIt() throws IOException {
        Files.writeString(
                walls,
                "id,grouting,H (mm),L (mm),t (mm),fm (MPa),interior_area_mm2\nA,PG,2400,3200,190,14,600\nB,,2400,3200,190,14,600\n");
        Cli result = Cli.ok("strength", walls, "--models", "msjc-2013,dillon-2015");
        List<String> rows = result.out().lines().toList();

        assertThat(rows.get(1))
                .contains("net_area is not given: the default is the face shells")
                .doesNotContain("grout_spacing");
        assertThat(rows.get(2))
                .contains("grout_spacing_h is not given: the default is the distance between the end bars");
        assertThat(rows.get(3)).endsWith(",grouting is not given: the default is full");
        assertThat(result.err())
                .contains("grouting is not given for wall B", "shear_thickness = 0.35 t (1 of the walls)");
    }

    @Test
    void theWorkStopsSoonAfterTheOutputCloses() throws IOException {
        Files.writeString(walls, "H (mm),L (mm),t (mm),fm (MPa)\n" + "2400,3200,190,14\n".repeat(2000));
        AtomicInteger offered = new AtomicInteger();
        OutputStream closed = new OutputStream() {
            @Override
            public void write(int value) throws IOException {
                throw new IOException("Broken pipe");
            }
        };
        PrintWriter out = new PrintWriter(closed, false, StandardCharsets.UTF_8) {
            @Override
            public void write(char[] text, int start, int length) {
                offered.addAndGet(length);
                super.write(text, start, length);
            }
        };

        Betawall.run(out, new PrintWriter(new StringWriter()), "strength", walls.toString());

        // The whole output would be several million characters.
        assertThat(offered.get()).isBetween(1, 50_000);
    }

    @Test
    void anUnknownModelIsRefusedWithTheNearest() {
        assertThat(Cli.refusal("strength", walls, "--models", "msjc-213")).contains("did you mean \"msjc-2013\"");
        assertThat(Cli.refusal("strength", walls, "--models", ",")).contains("no model is named");
    }
}
