package org.betawall.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;

class TrendTest {
    private static final double[] Y = {2.1, 2.9, 4.2, 4.1, 5.2, 5.9, 8.3, 8.8, 10.4};
    private static final Groups GROUPS = Groups.of(List.of("a", "a", "a", "b", "b", "b", "c", "c", "c"));

    /** The expected values are worked out in src/test/reference/textbook_statistics.py. */
    @Test
    void theLineAndBothSignificancesAreScipys() {
        Trend trend =
                Trend.of(new double[] {1, 2, 3, 4, 5, 6, 7, 8, 9}, Y, GROUPS).orElseThrow();
        assertThat(trend.slope()).isCloseTo(1.015, within(1e-12));
        assertThat(trend.intercept()).isCloseTo(0.6916666666666655, within(1e-12));
        assertThat(trend.correlation()).isCloseTo(0.980321775531937, within(1e-12));
        assertThat(trend.p()).isCloseTo(3.4526260405183048e-6, within(1e-15));
        assertThat(trend.groupP()).isCloseTo(0.08284560381947778, within(1e-10));
    }

    @Test
    void aSlopeOwedToOneGroupHasNoSignificanceAcrossGroups() {
        Trend trend = Trend.of(new double[] {0.1, 0.1, 0.1, 0.1, 0.1, 0.1, 7, 8, 9}, Y, GROUPS)
                .orElseThrow();
        assertThat(trend.p()).isLessThan(0.01);
        assertThat(trend.groupP()).isNaN();
    }

    @Test
    void aConstantHasNoTrend() {
        assertThat(Trend.of(new double[9], Y, GROUPS)).isEmpty();
    }
}
