package org.betawall.masonry.modelerror;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.betawall.input.ValueException;
import org.betawall.masonry.Grouting;
import org.betawall.masonry.WallTest;
import org.betawall.masonry.WallTests;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TestSetsTest {
    private static final WallTests DILLON = WallTests.dillon();
    private static final WallTest FIRST = DILLON.tests().get(0);

    @Test
    void theDisputedWallsAreThePartiallyGroutedOnesOfTwoStudies() {
        assertThat(DILLON.tests())
                .filteredOn(WallTest::disputed)
                .hasSize(32)
                .allMatch(test -> test.wall().grouting() == Grouting.PARTIAL)
                .extracting(WallTest::study)
                .containsOnly("Matsumura 1987", "Igarashi and Matsumura 1984");
    }

    @Test
    void idsAndSeriesOfDifferentSetsStayApart() {
        WallTest own = new WallTest(FIRST.wall(), 500, "Our laboratory", FIRST.series(), "");
        WallTests both = TestSets.pool(List.of(DILLON, WallTests.of("ours", List.of(own))));
        List<WallTest> pooled = both.tests();
        assertThat(both.credit()).isEqualTo("Dillon (2015), Appendix E; ours");
        assertThat(pooled).hasSize(336).extracting(test -> test.wall().id()).doesNotHaveDuplicates();
        assertThat(pooled.get(335).series()).isEqualTo("ours: group 1");
        assertThat(pooled.get(0).series()).isEqualTo("dillon-2015: group 1");
    }

    @Test
    void aRepeatedTestCountsOnceAndOneFromAnotherCompilerIsNoticed() {
        WallTests twice = TestSets.pool(List.of(DILLON, DILLON));
        assertThat(twice.tests()).hasSize(335);
        assertThat(twice.caveats().get(0)).contains("Counted once", "335 of the 335");
        WallTests overlapping = TestSets.pool(List.of(DILLON, WallTests.davis()));
        assertThat(overlapping.tests()).hasSize(335 + 56);
        assertThat(overlapping.caveats().get(0)).startsWith("Probably counted twice");
    }

    @Test
    void aFormulaReadsTheWallAndTheYearOfItsStudy() {
        assertThat(TestSets.where(DILLON, "(year >= 2010) * full").tests())
                .extracting(WallTest::study)
                .containsExactly("Nolph 2010");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            yeer > 1990  | did you mean "year"?
            year > 1990  | test 1968-MX-ME-09 of undated has none
            full = 1     | expected one expression with no name
            H > 1e6      | none of the 1 tests
            sqrt(-H)     | gives no number for test 1968-MX-ME-09
            """)
    void aFormulaThatCannotSortTheTestsIsRefused(String formula, String message) {
        WallTests undated = WallTests.of("undated", List.of(new WallTest(FIRST.wall(), 100, "", "s", "")));
        assertThatThrownBy(() -> TestSets.where(undated, formula))
                .isInstanceOf(ValueException.class)
                .hasMessageContaining(message);
    }

    @Test
    void studiesThatShareASeriesAreHeldOutTogether() {
        List<WallTest> tests = List.of("A 1", "B 2", "C 3", "A 4", "B 4", " 5").stream()
                .map(names -> new WallTest(FIRST.wall(), 100, names.split(" ", -1)[0], names.split(" ", -1)[1], ""))
                .toList();
        int[] blocks = HoldOut.STUDY.blocks(tests, WallTest::series);
        assertThat(List.of(blocks[1], blocks[3])).containsOnly(blocks[0]);
        assertThat(List.of(blocks[0], blocks[2], blocks[4])).doesNotHaveDuplicates();
        assertThat(HoldOut.SERIES.blocks(tests, WallTest::series)).doesNotHaveDuplicates();
    }
}
