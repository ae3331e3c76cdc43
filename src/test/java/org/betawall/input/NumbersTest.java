package org.betawall.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumbersTest {
    @ParameterizedTest
    @CsvSource({
        "2.14, 3, 2.140",
        "-0.05, 2, -0.05",
        "-0.0001, 2, 0.00",
        "9.9996, 3, 10.000",
        "7.6, 0, 8",
        "1e18, 1, 1000000000000000000.0",
        "NaN, 2, ''",
        "Infinity, 2, ''"
    })
    void fixedKeepsItsDecimals(double value, int decimals, String text) {
        assertThat(Numbers.fixed(value, decimals)).isEqualTo(text);
    }

    @ParameterizedTest
    @CsvSource({
        "0.016202, 3, 0.0162",
        "3.167e-5, 3, 3.17e-5",
        "0.0001, 3, 0.0001",
        "0.99996, 3, 1",
        "-123456, 2, -120000",
        "1e15, 6, 1e15",
        "4.9e-324, 2, 4.9e-324",
        "-0.0, 3, 0",
        "NaN, 3, ''"
    })
    void significantDropsWhatAddsNothing(double value, int digits, String text) {
        assertThat(Numbers.significant(value, digits)).isEqualTo(text);
    }

    @ParameterizedTest
    @CsvSource({"0.30000000000000004, 0.3", "2400, 2400", "NaN, NaN", "-Infinity, -Infinity"})
    void plainEchoesWhatWasTyped(double value, String text) {
        assertThat(Numbers.plain(value)).isEqualTo(text);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"999|999", "1000|1,000", "-100|-100", "-123456|-123,456", "10000000000|10,000,000,000"})
    void groupedPartsTheThousands(long value, String text) {
        assertThat(Numbers.grouped(value)).isEqualTo(text);
    }

    /** Sevenths stay clear of ties, where the fast path may round the other way. */
    @Property(seed = "6", tries = 500)
    void significantAgreesWithExactRounding(
            @ForAll @IntRange(min = -100_000, max = 100_000) int whole,
            @ForAll @IntRange(min = -30, max = 30) int exponent,
            @ForAll @IntRange(min = 1, max = 12) int digits) {
        double value = (whole + 1.0 / 7) * StrictMath.pow(10, exponent);

        assertThat(new BigDecimal(Numbers.significant(value, digits)))
                .isEqualByComparingTo(new BigDecimal(value).round(new MathContext(digits)));
    }

    @Test
    void scientificKeepsEveryDigit() {
        assertThat(Numbers.scientific(0.031, 3)).isEqualTo("3.10e-2");
        assertThat(Numbers.scientific(0.99999, 3)).isEqualTo("1.00e0");
        assertThat(Numbers.scientific(0.5, 3)).isEqualTo("5.00e-1");
    }
}
