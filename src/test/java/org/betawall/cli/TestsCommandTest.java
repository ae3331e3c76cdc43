package org.betawall.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TestsCommandTest {
    @TempDir
    Path out;

    @ParameterizedTest
    @CsvSource({"dillon, si", "dillon, us", "davis, us"})
    void anExportIsAssessedAsTheBundledSetIs(String set, String units) throws IOException {
        Path export = Files.writeString(
                out.resolve("export.csv"),
                Cli.ok("tests", set, "--units", units).out());
        String models = "tms-402-16,csa-s304-14,dillon-2015,nzs-4230-2004";
        Cli.ok("assess", set, "--models", models, "--analysis", "undisputed", "--out", out.resolve("bundled"));
        Cli.ok("assess", export, "--models", models, "--analysis", "undisputed", "--out", out.resolve("export"));
        assertThat(out.resolve("export/summary.csv")).hasSameTextualContentAs(out.resolve("bundled/summary.csv"));
    }

    @Test
    void theFiltersApplyAndTheCreditGoesWithTheTable() {
        Cli result = Cli.ok("tests", "--where", "partial", "--disputed", "false");
        assertThat(result.out().lines()).hasSize(1 + 139);
        assertThat(result.err()).contains("139 tests from Dillon (2015)", "transcribed by a language model");
    }

    @Test
    void aTableMayGiveEachTestsYearAndDisputeIt() throws IOException {
        Path table = Files.writeString(out.resolve("ours.csv"), """
                id,study,year,disputed,height_mm,length_mm,thickness_mm,fm_mpa,v_test_kn
                old,Lab 2020,1990,,1000,1000,100,25,100
                new,Lab 1980,2001a,no,1000,1000,100,25,110
                named,Lab 2020,in press,,1000,1000,100,25,120
                marked,Lab 2020,,Yes,1000,1000,100,25,130
                doubted,Lab 2020,,see the note,1000,1000,100,25,140
                """);
        Cli result = Cli.ok("tests", table, "--where", "year > 2000", "--disputed", "false");
        assertThat(result.out().lines().skip(1).map(line -> line.split(",", -1)[0]))
                .containsExactly("new", "named");
        assertThat(result.err()).contains("holds no year", "neither yes nor no");
    }
}
