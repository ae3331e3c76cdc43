package org.betawall.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.betawall.masonry.ShearModels;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tomlj.Toml;
import org.tomlj.TomlTable;

class FitCommandTest {
    @TempDir
    Path out;

    @Test
    void theOutputEndsWithABlockThatAStudyTakesWhateverTheNamesAndComments() throws IOException {
        Path terms = Files.writeString(
                out.resolve("terms.txt"), "root = sqrt(fm)\nmasonry = root * An  # '''odd'''\naxial = P\n");
        String text = Cli.ok("fit", "davis", "--terms", terms, "--id", "my \"own\" \\", "--out", out)
                .out();
        String block = Files.readString(out.resolve("equation.toml"));
        TomlTable equation = Toml.parse(block).getArrayOrEmpty("equations").getTable(0);
        assertThat(text).endsWith(block);
        assertThat(equation.getString("id")).isEqualTo("my \"own\" \\");
        assertThat(ShearModels.builtIn()
                        .with("own", equation.getString("formula"))
                        .get("own")
                        .text())
                .contains("b_masonry", "b_axial")
                .doesNotContain("b_root");
        assertThat(Files.readAllLines(out.resolve("walls.csv"))).hasSize(57);
    }

    @Test
    void assessFindsTheSameErrorForTheFittedEquationAsTheFitDid() throws IOException {
        Cli.ok("fit", "davis", "--out", out);
        Path block = out.resolve("equation.toml");
        String[] errors = Files.readAllLines(out.resolve("errors.csv")).get(1).split(",");
        Cli.ok("assess", "davis", "--equations", block, "--models", "fitted", "--out", out);
        String[] summary = Files.readAllLines(out.resolve("summary.csv")).get(1).split(",");
        assertThat(Double.parseDouble(summary[3])).isCloseTo(Double.parseDouble(errors[6]), within(1e-5));
        assertThat(Double.parseDouble(summary[4])).isCloseTo(Double.parseDouble(errors[7]), within(1e-5));
    }

    @Test
    void oneSeriesIsFittedButNotValidated() {
        assertThat(Cli.ok("fit", "davis", "--study", "Voon", "--term", "rt * An", "--out", out)
                        .out())
                .contains("too few series to leave one out");
    }

    @Test
    void noMoreTestsThanTermsAreRefused() {
        String message = Cli.refusal("fit", "davis", "--study", "Shing", "--unit-type", "clay", "--out", out);
        assertThat(message).contains("found 2 tests for 7 terms; expected more tests than terms");
    }

    @Test
    void aFaultInAFileOfTermsIsRefusedWithItsPosition() throws IOException {
        Path terms = Files.writeString(out.resolve("terms.txt"), "masonry = rt * An\nq * L\n");
        assertThat(Cli.refusal("fit", "--terms", terms, "--out", out))
                .contains("terms.txt: line 2, column 1", "name = q * L");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --term   | rt * Ann   | term "rt * Ann": line 1, column 6 of the formula: unknown name "Ann"
            --term   | rt *       | term "rt *": line 1
            --term   | Vm = An    | Vm has its own meaning
            --term   | 2 * Vn     | a term cannot read Vn
            --term   | An / Ah    | gives no number for wall davis-15
            --term   | 0 * An     | every term is 0 on all 56 tests
            --select | aicc       | did you mean "aic"?
            --id     | msjc-2013  | is taken
            """)
    void badInputIsRefusedAndWritesNothing(String option, String value, String message) {
        assertThat(Cli.refusal("fit", "davis", option, value, "--out", out)).contains(message);
        assertThat(out).isEmptyDirectory();
    }
}
