package org.betawall.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The expected values are worked out in src/test/reference/textbook_statistics.py. */
class ToleranceLimitTest {
    @ParameterizedTest
    @CsvSource({"10, 0.95, 2.9110", "172, 0.75, 1.7290", "172, 0.95, 1.8536", "181, 0.95, 1.8479"})
    void theFactorsForA95PercentLimitAreTheTabulatedOnes(int count, double confidence, double factor) {
        assertThat(new ToleranceLimit(0.95, confidence).factor(count)).isCloseTo(factor, within(5e-5));
    }

    @ParameterizedTest
    @CsvSource({
        "2, 0.95, 0.95, 26.25967398303447",
        "2, 0.9999, 0.9999, 29673.45833774631",
        "3, 0.99, 0.99, 23.89556334939276",
        "5, 0.5, 0.5, 0",
        "30, 0.9, 0.75, 1.4745778475758102",
        "100000, 0.95, 0.95, 1.6528571890460577"
    })
    void theFactorMeetsScipysNoncentralTAtTheExtremes(int count, double proportion, double confidence, double factor) {
        assertThat(new ToleranceLimit(proportion, confidence).factor(count))
                .isCloseTo(factor, within(1e-9 * (1 + factor)));
    }

    @ParameterizedTest
    @ValueSource(doubles = {95, 1, 0.05, Double.NaN})
    void aConfidenceThatIsNoLikelyFractionIsRefused(double confidence) {
        assertThatThrownBy(() -> new ToleranceLimit(0.95, confidence)).hasMessageContaining("from 0.5 to 0.9999");
    }
}
