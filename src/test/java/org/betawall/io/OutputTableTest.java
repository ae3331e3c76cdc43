package org.betawall.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import org.betawall.masonry.Unit;
import org.junit.jupiter.api.Test;

class OutputTableTest {
    private record Result(String wall, double beta, double pf, long failures) {}

    private static final List<Column<Result>> COLUMNS = List.of(
            Column.text("wall", Result::wall),
            Column.fixed("beta", 2, Result::beta),
            Column.significant("pf", 3, Result::pf),
            Column.count("failures", Result::failures));

    private static String csv(List<Result> rows) throws IOException {
        StringWriter out = new StringWriter();
        CsvWriter.write(out, COLUMNS, rows);
        return out.toString();
    }

    @Test
    void whatIsUnknownIsAnEmptyCell() throws IOException {
        assertThat(csv(List.of(new Result("A", -1.5, 0.93319, 12), new Result("B", Double.NaN, 0, -1))))
                .isEqualTo("wall,beta,pf,failures\nA,-1.50,0.933,12\nB,,0,\n");
    }

    @Test
    void textNeitherSplitsACellNorRunsAsAFormula() throws IOException {
        StringWriter out = new StringWriter();

        CsvWriter.write(
                out,
                List.of(Column.<String>text("wall", name -> name)),
                List.of("=1+1", "-A", "@x", "a,b", "a;b", "8\" block", "two\nlines"));

        assertThat(out).hasToString("wall\n'=1+1\n'-A\n'@x\n\"a,b\"\n\"a;b\"\n\"8\"\" block\"\n\"two\nlines\"\n");
    }

    @Test
    void aTerminalTableSetsTextLeftAndNumbersRight() {
        assertThat(TextTable.of(COLUMNS, List.of(new Result("PG\n12", 4, 3.167e-5, 7), new Result("B", 12, 0.5, -1))))
                .isEqualTo("""
                        wall    beta       pf  failures
                        -----  -----  -------  --------
                        PG 12   4.00  3.17e-5         7
                        B      12.00      0.5
                        """);
    }

    @Test
    void eachSystemHasItsOwnUnitOfEveryQuantity() {
        assertThat(Units.US.convert(254, Unit.MM)).isCloseTo(10, within(1e-12));
        assertThat(Units.US.convert(645.16, Unit.MM2)).isCloseTo(1, within(1e-12));
        assertThat(Units.US.convert(1, Unit.MPA)).isCloseTo(145.0377, within(1e-4));
        assertThat(Units.US.convert(4.448222, Unit.KN)).isCloseTo(1, within(1e-6));
        assertThat(Units.SI.convert(1, Unit.FT)).isCloseTo(304.8, within(1e-12));
        assertThat(Units.US.convert(3, Unit.NONE)).isEqualTo(3);
    }
}
