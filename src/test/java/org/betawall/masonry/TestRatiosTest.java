package org.betawall.masonry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.betawall.input.InputException;
import org.betawall.masonry.ErrorFit.Options;
import org.betawall.random.Family;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected values are worked out in src/test/reference/wall_tests.py. */
class TestRatiosTest {
    private static final Options NORMAL = new Options(Family.NORMAL, false, 0);

    @ParameterizedTest
    @CsvSource({
        "msjc-2013, FULL, 164, 0.951, 0.272",
        "msjc-2013, PARTIAL, 171, 0.727, 0.291",
        "dillon-2015, FULL, 164, 1.014, 0.221",
        "dillon-2015, NONE, 171, 1.045, 0.263"
    })
    void dillonsWallsGiveTheKnownUnweightedMoments(String model, Grouting group, int count, double mean, double cov) {
        ErrorFit fit = ratios(model, group).fit(NORMAL);
        assertThat(fit.count()).isEqualTo(count);
        assertThat(fit.mean()).isCloseTo(mean, within(5e-4));
        assertThat(fit.cov()).isCloseTo(cov, within(5e-4));
    }

    @ParameterizedTest
    @CsvSource({
        "NORMAL, true, 0.98631667, 0.23216715",
        "LOGNORMAL, false, 0.95643776, 0.32224606",
        "LOGNORMAL, true, 0.99087892, 0.27889300"
    })
    void weightedAndLognormalFitsMeetACalculationInNumpy(Family family, boolean weighted, double mean, double cov) {
        ErrorFit fit = ratios("msjc-2013", Grouting.FULL).fit(new Options(family, weighted, 0));
        assertThat(fit.variable().distribution().mean()).isCloseTo(mean, within(1e-7));
        assertThat(fit.cov()).isCloseTo(cov, within(1e-7));
    }

    @Test
    void theTestsOwnScatterComesOutInSquares() {
        TestRatios ratios = ratios("msjc-2013", Grouting.FULL);
        ErrorFit fit = ratios.fit(new Options(Family.NORMAL, false, 0.1));
        assertThat(Math.hypot(fit.cov(), 0.1)).isCloseTo(0.27239754, within(1e-7));
        assertThat(fit.mean()).isEqualTo(ratios.fit(NORMAL).mean());
    }

    @Test
    void aTestScatterAboveTheObservedIsRefusedButLeavesAResampleNone() {
        TestRatios ratios = ratios("msjc-2013", Grouting.FULL);
        Options options = new Options(Family.NORMAL, false, 0.3);
        assertThatThrownBy(() -> ratios.fit(options))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("test_cov is 0.3; expected at most 0.2724");
        assertThat(ratios.fit(options, series -> 1).orElseThrow().cov()).isZero();
    }

    @Test
    void aResampleEqualsTheFitToItsSeriesWrittenOut() {
        TestRatios ratios = ratios("msjc-2013", Grouting.PARTIAL);
        List<Prediction> written = new ArrayList<>();
        for (Prediction prediction : ratios.counted()) {
            for (int i = 0; i < ratios.series().indexOf(prediction.test().series()) % 3; i++) {
                written.add(prediction);
            }
        }
        ErrorFit expected = TestRatios.of("copy", written, Grouting.PARTIAL).fit(Options.DEFAULT);
        ErrorFit resampled = ratios.fit(
                        Options.DEFAULT, series -> ratios.series().indexOf(series) % 3)
                .orElseThrow();
        assertThat(resampled.count()).isEqualTo(written.size());
        assertThat(resampled.mean()).isCloseTo(expected.mean(), within(1e-12));
        assertThat(resampled.cov()).isCloseTo(expected.cov(), within(1e-12));
        assertThat(ratios.fit(Options.DEFAULT, series -> 0)).isEmpty();
    }

    @Test
    void wallsWithNoStrengthAreNamed() {
        List<String> withoutSteel = WallTests.dillon().tests().stream()
                .map(WallTest::wall)
                .filter(wall -> wall.grouting() == Grouting.FULL)
                .filter(wall -> wall.get(Field.HORIZONTAL_AREA) + wall.get(Field.JOINT_AREA) == 0)
                .map(Wall::id)
                .toList();
        ErrorFit fit = ratios("ubc-1997-hinge", Grouting.FULL).fit(Options.DEFAULT);
        assertThat(fit.leftOut()).isNotEmpty().isEqualTo(withoutSteel);
        assertThat(fit.count()).isEqualTo(164 - withoutSteel.size());
    }

    @Test
    void aGroutingWithoutTestsCannotBeFitted() {
        TestRatios none = TestRatios.of(
                ShearModels.builtIn().get("msjc-2013"), WallTests.davis().tests(), Grouting.PARTIAL);
        assertThatThrownBy(() -> none.fit(Options.DEFAULT))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("msjc-2013 for partially grouted walls")
                .hasMessageContaining("at least 5");
    }

    private static TestRatios ratios(String model, Grouting group) {
        return TestRatios.of(
                ShearModels.builtIn().get(model), WallTests.dillon().tests(), group);
    }
}
