package org.betawall.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.betawall.masonry.Grouting;
import org.junit.jupiter.api.Test;

class FactorMapTest {
    private static final List<Double> FACTORS = List.of(0.5, 0.7, 0.9);

    /** That of a lognormal resistance against a lognormal load. */
    private static double beta(double netFactor) {
        return 1 - 2 * StrictMath.log(netFactor);
    }

    /** Rows whose β is only a bound above {@code seen}. */
    private static List<Summary.Row> rows(double seen) {
        List<Summary.Row> rows = new ArrayList<>();
        for (Grouting grouting : List.of(Grouting.FULL, Grouting.PARTIAL)) {
            for (Factors pair : new FactorGrid(FACTORS, FACTORS, false).pairs(grouting)) {
                double beta = beta(pair.phi() * pair.gammaG());
                BetaSpread spread = new BetaSpread(1, beta, beta, beta, Optional.empty());
                rows.add(new Summary.Row("model", grouting, pair, spread, beta > seen ? 1 : 0, 0, 0));
            }
        }
        return rows;
    }

    private static FactorMap map(double seen) {
        return new FactorMap(BetaCurve.of(rows(seen), Grouting.PARTIAL), FACTORS, FACTORS);
    }

    @Test
    void aContourIsTheHyperbolaOnWhichBetaHasItsValue() {
        assertThat(map(9).contourOfBeta(2.5)).isNotEmpty().allSatisfy(point -> {
            assertThat(beta(point.x() * point.y())).isCloseTo(2.5, within(1e-12));
            assertThat(List.of(point.x(), point.y())).allMatch(factor -> factor > 0.3999 && factor < 1.0001);
        });
    }

    @Test
    void noContourIsExtrapolated() {
        assertThat(map(9).contourOfBeta(beta(0.24))).isEmpty();
    }

    @Test
    void aBoundIsNeitherATileNorAStepTowardsAContour() {
        assertThat(map(3.5).tiles().get(0).beta()).isNaN();
        assertThat(map(3.5).tiles().get(1).beta()).isEqualTo(beta(0.35));
        assertThat(map(3.5).contourOfBeta(3.3)).isEmpty();
    }

    @Test
    void referenceLevelsAreFewRoundAndWithinTheTiles() {
        assertThat(map(9).levels()).containsExactly(2.0, 3.0);
    }

    @Test
    void aMatchedTargetIsTheFullyGroutedBetaAndUnknownBeyondTheGrid() {
        assertThat(BetaCurve.target(Goal.of(Goal.Unknown.PHI, new Goal.MatchFull(0.8)), rows(9)))
                .isCloseTo(beta(0.8), within(1e-12));
        assertThat(BetaCurve.target(Goal.of(Goal.Unknown.PHI, new Goal.MatchFull(0.95)), rows(9)))
                .isNaN();
    }
}
