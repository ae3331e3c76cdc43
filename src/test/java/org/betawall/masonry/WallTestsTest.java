package org.betawall.masonry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class WallTestsTest {
    @Test
    void dillonHas335CompleteWallsAndSaysThat18AreLeftOut() {
        WallTests dillon = WallTests.dillon();
        assertThat(dillon.tests())
                .filteredOn(test -> test.wall().grouting() == Grouting.FULL)
                .hasSize(164);
        assertThat(dillon.tests())
                .filteredOn(test -> test.wall().grouting() == Grouting.PARTIAL)
                .hasSize(171);
        assertThat(dillon.incomplete()).hasSize(18);
        assertThat(dillon.caveats().get(0)).startsWith("18 of the 353 rows");
    }

    @Test
    void dillonsPrismStrengthsAreOnTheAstmBasis() {
        WallTest first = WallTests.dillon().tests().get(0);
        assertThat(first.wall().id()).isEqualTo("1968-MX-ME-09");
        assertThat(first.wall().get(Field.FM)).isCloseTo(9.7 / 0.82, within(1e-12));
        assertThat(first.testKn()).isEqualTo(188);
        assertThat(first.series()).isEqualTo("group 1");
    }

    @Test
    void davisHas56WallsWhoseSeriesIsTheirStudy() {
        assertThat(WallTests.davis().tests())
                .hasSize(56)
                .allMatch(test -> test.series().equals(test.study()));
        assertThat(WallTests.davis().tests().get(0).wall().get(Field.FM)).isEqualTo(20.684);
    }
}
