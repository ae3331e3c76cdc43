package org.betawall.spark;

import static org.assertj.core.api.Assertions.assertThat;

import org.betawall.reliability.Budget;
import org.betawall.reliability.Crude;
import org.junit.jupiter.api.Test;

class ForecastTest {
    @Test
    void aFixedCountOfSamplesIsForeseenToItsShortLastRound() {
        Forecast forecast = new Forecast(3, new Budget(40L * Crude.CHUNK + 1, 0, 1));
        assertThat(forecast.from(new Chunks(1, 0, 16), 100))
                .containsExactly(new Chunks(1, 0, 16), new Chunks(1, 16, 32), new Chunks(1, 32, 41));
        assertThat(forecast.from(new Chunks(1, 0, 16), 2)).hasSize(2);
    }

    @Test
    void batchesOfOneRoundAreFetchedTogether() {
        Forecast forecast = new Forecast(3, new Budget(5L * Crude.CHUNK, 0, 1));
        assertThat(forecast.from(new Chunks(1, 0, 5), 100)).containsExactly(new Chunks(1, 0, 5), new Chunks(2, 0, 5));
    }

    @Test
    void underAToleranceOnlySteadyRoundsAreForeseenAndNoMoreThanHasBeenDone() {
        Forecast forecast = new Forecast(1, new Budget(1000L * Crude.CHUNK, 0.01, 1));
        assertThat(forecast.from(new Chunks(0, 64, 80), 100)).hasSize(1);
        assertThat(forecast.from(new Chunks(0, 80, 96), 100)).hasSize(5).endsWith(new Chunks(0, 144, 160));
    }

    @Test
    void partsCoverARangeOnceAndNoneIsEmpty() {
        assertThat(new Chunks(0, 10, 17).split(3))
                .containsExactly(new Chunks(0, 10, 12), new Chunks(0, 12, 14), new Chunks(0, 14, 17));
        assertThat(new Chunks(0, 10, 12).split(8)).containsExactly(new Chunks(0, 10, 11), new Chunks(0, 11, 12));
    }
}
