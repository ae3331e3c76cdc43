package org.betawall.io.table;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumeralTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1234      | 1234    | 1234
            1,234     | 1234    | 1.234
            -1.234    | -1.234  | -1234
            0.125     | 0.125   | NaN
            1234.567  | 1234.567| NaN
            13,8      | NaN     | 13.8
            1,234.5   | 1234.5  | NaN
            1.234.567 | NaN     | 1234567
            3,30,000  | 330000  | NaN
            1 234,5   | NaN     | 1234.5
            −.5       | -0.5    | NaN
            3,3E+05   | NaN     | 330000
            1.234e3   | 1234    | NaN
            """)
    void eachConventionReadsOnlyWhatItAllows(String text, double withPoint, double withComma) {
        assertThat(Numeral.of(text)).isEqualTo(new Numeral(withPoint, withComma));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", ".", "-", "NaN", "Infinity", "0x10", "1d", "1,2,3", "12 34", "7 5/8", "1e", "5%", "1-2"})
    void otherTextIsNoNumber(String text) {
        assertThat(Numeral.of(text).isNumber()).isFalse();
    }
}
