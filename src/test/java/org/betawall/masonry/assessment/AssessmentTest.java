package org.betawall.masonry.assessment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.betawall.masonry.Grouting;
import org.betawall.masonry.Prediction;
import org.betawall.masonry.PrintedPredictions;
import org.betawall.masonry.ShearModel;
import org.betawall.masonry.ShearModels;
import org.betawall.masonry.Unit;
import org.betawall.masonry.UnitType;
import org.betawall.masonry.WallTests;
import org.betawall.random.Family;
import org.betawall.statistics.ToleranceLimit;
import org.junit.jupiter.api.Test;

class AssessmentTest {
    private static final ToleranceLimit LIMIT = new ToleranceLimit(0.95, 0.75);
    private static final List<String> NONE = List.of();

    /** The expected values are worked out in src/test/reference/wall_tests.py. */
    @Test
    void msjcOnDillonsFullyGroutedWallsMeetsACalculationInScipy() {
        ModelAssessment row = rows(WallTests.dillon(), "msjc-2013").get(0);
        double factor = 1.73116958;
        assertThat(row.fifthPercentile()).isCloseTo(0.46817024, within(1e-7));
        assertThat(row.errors().rmseMpa()).isCloseTo(0.38586444, within(1e-7));
        assertThat(row.normal().goodness().statistic()).isCloseTo(0.56412546, within(1e-7));
        assertThat(row.lognormal().goodness().statistic()).isCloseTo(3.39655944, within(1e-7));
        assertThat(row.plausibleFamilies()).containsExactly(Family.NORMAL);
        assertThat(row.normal().toleranceLimit()).isCloseTo(0.95129943 - factor * Math.sqrt(0.06714920), within(1e-7));
        assertThat(row.lognormal().toleranceLimit())
                .isCloseTo(Math.exp(-0.09393821 - factor * Math.sqrt(0.09879729)), within(1e-7));
        assertThat(trend(row, "shear_span_ratio").line().slope()).isCloseTo(-0.26323187, within(1e-7));
    }

    @Test
    void msjcOnDavissWallsGivesHerTable() {
        List<ModelAssessment> rows = rows(WallTests.davis(), "msjc-2008");
        assertThat(rows).extracting(ModelAssessment::grouting).containsExactly(Grouting.FULL);
        ModelAssessment row = rows.get(0);
        assertThat(new double[] {
                    row.normal().plain().mean(), row.normal().plain().sd(), row.least(), row.greatest()
                })
                .containsExactly(new double[] {1.16, 0.17, 0.77, 1.55}, within(0.01));
        assertThat(row.normal().fifthPercentile()).isCloseTo(1.159 - 1.645 * 0.172, within(0.002));
    }

    @Test
    void elmapruksPrintedPredictionsGiveHisFigures() {
        List<ModelAssessment> rows = Assessment.of(PrintedPredictions.elmapruk(), TestFilter.ALL, LIMIT)
                .rows();
        assertThat(rows).extracting(ModelAssessment::count).containsExactly(90, 90);
        assertThat(rows).extracting(ModelAssessment::overPredicted).containsExactly(60L, 32L);
        assertThat(rows.get(0).normal().plain().mean()).isCloseTo(1.00, within(0.02));
        assertThat(rows.get(0).normal().plain().sd()).isCloseTo(0.44, within(0.02));
        assertThat(rows.get(1).normal().plain().mean()).isCloseTo(1.39, within(0.01));
        assertThat(rows.get(1).normal().plain().sd()).isCloseTo(0.76, within(0.01));
    }

    @Test
    void nothingIsMadeOfWhatElmaprukDoesNotPrint() {
        ModelAssessment row = Assessment.of(PrintedPredictions.elmapruk(), TestFilter.ALL, LIMIT)
                .rows()
                .get(0);
        assertThat(row.errors().rmseMpa()).isNaN();
        assertThat(row.trends())
                .extracting(trend -> trend.parameter().name())
                .contains("aspect_ratio", "fm")
                .doesNotContain("net_area", "depth", "net_to_gross");
    }

    @Test
    void dillonsEquationWithoutItsLimitComesWithinAHundredthOfHisTable() {
        ShearModel open = ShearModels.builtIn()
                .with("open", "extends: dillon-2015\ncap = none")
                .get("open");
        List<ModelAssessment> rows = Assessment.of(WallTests.dillon(), List.of(open), TestFilter.ALL, LIMIT)
                .rows();
        List<Prediction> all = rows.stream()
                .flatMap(row -> row.ratios().predictions().stream())
                .toList();
        assertThat(rows.get(0).errors().rmseMpa()).isCloseTo(0.3883, within(0.01));
        assertThat(rows.get(1).errors().rmseMpa()).isCloseTo(0.2377, within(0.01));
        assertThat(StressErrors.of(all).rmseMpa()).isCloseTo(0.3133, within(0.01));
        assertThat(StressErrors.of(all).uncentredR2()).isCloseTo(0.9480, within(0.01));
        assertThat(StressErrors.of(all).r2()).isCloseTo(0.72, within(0.01));
    }

    @Test
    void aTrendInAPropertyOfSteelLeavesOutTheWallsWithoutIt() {
        ParameterTrend strength = trend(rows(WallTests.dillon(), "msjc-2013").get(0), "fyh");
        assertThat(strength.count()).isLessThan(164);
        assertThat(strength.least()).isPositive();
        assertThat(strength.slopePer(Unit.KSI))
                .isCloseTo(6.894757 * strength.line().slope(), within(1e-9));
    }

    @Test
    void filtersCombineAndSayWhatTheyKept() {
        WallTests kept = new TestFilter(List.of("Shear"), List.of(UnitType.CLAY), List.of("shing"), NONE)
                .apply(WallTests.davis());
        assertThat(kept.tests()).extracting(test -> test.wall().id()).containsExactly("davis-09", "davis-10");
        assertThat(kept.caveats().get(0)).startsWith("Filtered to 2 of 56 tests");
        assertThat(new TestFilter(NONE, List.of(), NONE, List.of("Shing"))
                        .apply(WallTests.davis())
                        .tests())
                .hasSize(46);
    }

    @Test
    void aFilterThatKeepsNothingIsRefused() {
        TestFilter filter = new TestFilter(NONE, List.of(UnitType.CLAY), List.of("Voon"), NONE);
        assertThatThrownBy(() -> filter.apply(WallTests.davis()))
                .hasMessage("davis-2008: none of the 56 tests has unit type clay and study Voon");
    }

    private static List<ModelAssessment> rows(WallTests tests, String model) {
        return Assessment.of(tests, List.of(ShearModels.builtIn().get(model)), TestFilter.ALL, LIMIT)
                .rows();
    }

    private static ParameterTrend trend(ModelAssessment row, String name) {
        return row.trends().stream()
                .filter(trend -> trend.parameter().name().equals(name))
                .findFirst()
                .orElseThrow();
    }
}
