package org.betawall.masonry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.betawall.masonry.VariedWalls.asTabulated;
import static org.betawall.masonry.VariedWalls.model;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Where an author departs from an equation, the input changes to follow; the equation never does. */
class PublishedStrengthsTest {
    private static final List<WallTest> DAVIS = WallTests.davis().tests();
    private static final Map<String, BundledRow> APPENDIX_B = BundledRow.read("davis-2008-predictions.csv").stream()
            .collect(Collectors.toMap(row -> row.text("id"), row -> row));

    @ParameterizedTest
    @ValueSource(
            strings = {
                "msjc-2008",
                "ubc-1997",
                "csa-s304-2004",
                "shing-1990",
                "msjc-2008-asd-masonry",
                "msjc-2008-asd-steel",
                "anderson-priestley-1992"
            })
    void eachWallMeetsDavissAppendixB(String column) {
        assertThat(DAVIS).hasSize(56);
        for (WallTest test : DAVIS) {
            double printed = printed(test.wall(), column);
            assertThat(asDavis(column, test.wall())).as(test.wall().id()).isCloseTo(printed, within(0.002 * printed));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "msjc-2008, 56, 1.16, 0.17, 0.77, 1.55",
        "ubc-1997, 56, 1.51, 0.37, 0.86, 3.11",
        "csa-s304-2004, 56, 1.50, 0.22, 0.96, 1.95",
        "shing-1990, 56, 1.12, 0.24, 0.54, 1.66",
        "msjc-2008-asd-masonry, 56, 8.51, 2.09, 3.83, 13.65",
        "msjc-2008-asd-steel, 53, 9.62, 4.59, 3.99, 24.71"
    })
    void theRatiosMeetDavissTable(String column, int count, double mean, double sd, double least, double most) {
        SummaryStatistics ratios = ratios(DAVIS, wall -> asDavis(column, wall));
        assertThat(ratios.getN()).isEqualTo(count);
        assertThat(row(ratios)).containsExactly(new double[] {mean, sd, least, most}, within(0.01));
    }

    @Test
    void andersonPriestleyMeetsDavissTableAtHerOtherDuctilityForWall10() {
        assertThat(row(ratios(DAVIS, wall -> nominal("anderson-priestley-1992", withWall10Changed(wall)))))
                .containsExactly(new double[] {1.35, 0.40, 0.82, 2.28}, within(0.01));
    }

    /**
     * Davis prints 1.38, 0.26, 0.85 and 2.05, from dowel and axial terms that follow no printed formula.
     * The expected values are worked out in src/test/reference/wall_tests.py.
     */
    @Test
    void nzsMeetsDavisOnTheWallsThatItsCapGovernsAndIsUpToAFifthAboveElsewhere() {
        int agreeing = 0;
        for (WallTest test : DAVIS) {
            double ours = nominal("nzs-4230-2004", withWall10Changed(test.wall()));
            double ratio = ours / printed(test.wall(), "nzs-4230-2004");
            assertThat(ratio).as(test.wall().id()).isBetween(0.998, 1.205);
            agreeing += ratio < 1.002 ? 1 : 0;
        }
        assertThat(agreeing).isGreaterThanOrEqualTo(30);
        assertThat(row(ratios(DAVIS, wall -> nominal("nzs-4230-2004", withWall10Changed(wall)))))
                .containsExactly(new double[] {1.326, 0.248, 0.85, 1.74}, within(0.01));
    }

    @Test
    void nssseMeetsBantingsStatisticsOnDavissConcreteWalls() {
        List<WallTest> concrete = DAVIS.stream()
                .filter(test -> test.wall().unitType() == UnitType.CONCRETE)
                .toList();
        SummaryStatistics ratios = ratios(concrete, wall -> nominal("nssse", wall));
        assertThat(ratios.getN()).isEqualTo(39);
        assertThat(ratios.getMean()).isCloseTo(1.16, within(0.03));
        assertThat(cov(ratios)).isCloseTo(0.114, within(0.015));
    }

    /** His MSJC column has no cap. Two walls take the values that he printed, which the bundled table repairs. */
    @ParameterizedTest
    @CsvSource({
        "1988-US-SH-03, 445, 423",
        "1988-US-SH-06, 294, 286",
        "2007-NZ-VO-09, 259, 288",
        "2007-NZ-VO-10, 651, 596",
        "2007-NZ-VO-05, 147, 122",
        "1985-US-SV-01, 406, 575",
        "1998-US-SH-06, 161, 192"
    })
    void wallsMeetDillonsTables(String id, double own, double msjc) {
        Wall repaired = VariedWalls.dillon(id);
        Wall wall = switch (id) {
            case "1988-US-SH-03" -> repaired.with(Field.FY_END, 434).with(Field.FY_INTERIOR, 434);
            case "2007-NZ-VO-10" -> repaired.with(Field.AXIAL_LOAD, 63.2);
            default -> repaired;
        };
        assertThat(nominal("dillon-2015", wall)).isCloseTo(own, withinPercentage(1));
        assertThat(model("msjc-2013").gammaG(wall) * nominal("tccmar", wall)).isCloseTo(msjc, withinPercentage(1));
    }

    /** The expected values are worked out in src/test/reference/wall_tests.py. */
    @ParameterizedTest
    @CsvSource({
        "msjc-2013, FULL, 164, 0.951, 0.272",
        "msjc-2013, PARTIAL, 171, 0.727, 0.291",
        "csa-s304-14, FULL, 164, 1.203, 0.276",
        "csa-s304-14, PARTIAL, 171, 1.237, 0.342",
        "csa-s304-24, FULL, 164, 1.412, 0.561",
        "csa-s304-24, PARTIAL, 171, 1.205, 0.369",
        "csa-s304-24-general, FULL, 164, 1.524, 0.490",
        "dillon-2015, FULL, 164, 1.014, 0.221",
        "dillon-2015, PARTIAL, 171, 1.045, 0.263",
        "strut-and-tie, FULL, 164, 0.922, 0.217",
        "strut-and-tie, PARTIAL, 171, 0.879, 0.361"
    })
    void theRatiosOnDillonsWallsAreTheExpectedOnes(String id, Grouting grouting, int count, double mean, double cov) {
        List<WallTest> tests = WallTests.dillon().tests().stream()
                .filter(test -> test.wall().grouting().group() == grouting)
                .toList();
        SummaryStatistics ratios = ratios(tests, wall -> nominal(id, wall));
        assertThat(ratios.getN()).isEqualTo(count);
        assertThat(ratios.getMean()).isCloseTo(mean, within(0.001));
        assertThat(cov(ratios)).isCloseTo(cov, within(0.001));
    }

    /** On the other walls the paper lets the shear span ratio pass 1, or leaves the cap out. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 12, 15, 20, 30, 31, 40, 41, 44, 45, 46, 47, 48, 49})
    void theFaceShellVariantMeetsElmapruk(int number) {
        BundledRow row = BundledRow.read("elmapruk-walls.csv").get(number - 1);
        Wall wall = row.wall()
                .set(Field.SHEAR_THICKNESS, 63.5)
                .set(Field.FYH, 385)
                .set(Field.HORIZONTAL_SPACING, 100)
                .set(Field.HORIZONTAL_AREA, row.number("rho_h_percent") * row.number("thickness_mm"))
                .build();
        assertThat(nominal("msjc-2008-face-shell", wall)).isCloseTo(row.number("vn2_kn"), withinPercentage(1));
    }

    /** The expected values are worked out in src/test/reference/strut_and_tie.py. */
    @Test
    void theStrutsOfShingsWall5AreThoseOfTheWorkedExample() {
        Map<String, Double> terms = model("strut-and-tie").explain(asTabulated("1988-US-SH-05")).stream()
                .collect(Collectors.toMap(Term::name, Term::value));
        double[] slopes = {0.0516, 0.2547, 0.4115, 0.5280, 0.6369};
        double[] shears = {1530, 19_110, 95_250, 122_220, 141_170};
        for (int i = 0; i < slopes.length; i++) {
            assertThat(terms.get("T" + i)).isCloseTo(slopes[i], within(1e-4));
            assertThat(terms.get("V" + i)).isCloseTo(shears[i], within(10.0));
        }
        assertThat(terms.get("S")).isCloseTo(611_400, within(100.0));
        assertThat(terms.get("Vn")).isCloseTo(379_280, within(5.0));
    }

    /** The expected values are worked out in src/test/reference/strut_and_tie.py. */
    @Test
    void strutAndTieMeetsTheCheckpointsForATieAndForPartialGrouting() {
        assertThat(nominal("strut-and-tie", asTabulated("1978-US-CH-04"))).isCloseTo(263.87, within(0.005));
        assertThat(nominal("strut-and-tie", asTabulated("1989-US-YA-03").with(Field.FM, 21.1)))
                .isCloseTo(173.47, within(0.005));
    }

    /** The expected values are worked out in src/test/reference/strut_and_tie.py. */
    @ParameterizedTest
    @CsvSource({"FULL, 68, 1.000, 0.088", "PARTIAL, 37, 1.044, 0.188"})
    void strutAndTieMeetsASeparateProgramWallByWallAndDillonOnAverage(
            Grouting grouting, int count, double mean, double cov) {
        SummaryStatistics overPublished = new SummaryStatistics();
        for (BundledRow row : BundledRow.read("dillon-2015-strut-and-tie.csv")) {
            Wall wall = asTabulated(row.text("id"));
            if (wall.grouting() == grouting) {
                double ours = nominal("strut-and-tie", wall);
                assertThat(ours).as(wall.id()).isCloseTo(row.number("expected_kn"), within(0.5));
                overPublished.addValue(ours / row.number("published_kn"));
            }
        }
        assertThat(overPublished.getN()).isEqualTo(count);
        assertThat(overPublished.getMean()).isCloseTo(mean, within(0.001));
        assertThat(cov(overPublished)).isCloseTo(cov, within(0.001));
    }

    /** The 17 are Chen's six, and the eleven of Nolph and of Elmapruk, whose bar forces Dillon lowered. */
    @ParameterizedTest
    @CsvSource({"none, 37, 0.201, 0.289", "CH|NO|EL, 20, 0.165, 0.200"})
    void seventeenWallsCauseMostOfTheExtraScatterOfStrutAndTie(String without, int count, double his, double ours) {
        SummaryStatistics overHis = new SummaryStatistics();
        SummaryStatistics overOurs = new SummaryStatistics();
        for (BundledRow row : BundledRow.read("dillon-2015-strut-and-tie.csv")) {
            Wall wall = asTabulated(row.text("id"));
            if (wall.grouting() == Grouting.PARTIAL && !wall.id().matches(".*-(" + without + ")-.*")) {
                overHis.addValue(row.number("test_kn") / row.number("published_kn"));
                overOurs.addValue(row.number("test_kn") / nominal("strut-and-tie", wall));
            }
        }
        assertThat(overOurs.getN()).isEqualTo(count);
        assertThat(new double[] {cov(overHis), cov(overOurs)}).containsExactly(new double[] {his, ours}, within(0.001));
    }

    /** Davis takes d as 0.8 L in the last three, and keeps the two allowable strengths apart. */
    private static double asDavis(String column, Wall wall) {
        Wall shallow = wall.with(Field.DEPTH, 0.8 * wall.get(Field.LENGTH));
        Strength allowable = model("msjc-2008-asd").strength(shallow);
        return switch (column) {
            case "msjc-2008-asd-masonry" -> allowable.masonryKn();
            case "msjc-2008-asd-steel" -> Math.min(allowable.steelKn(), allowable.capKn());
            case "anderson-priestley-1992" -> nominal(column, shallow);
            default -> nominal(column, wall);
        };
    }

    private static double printed(Wall wall, String column) {
        String cell = Objects.requireNonNull(APPENDIX_B.get(wall.id())).text(column);
        return cell.isEmpty() ? 0 : Double.parseDouble(cell);
    }

    private static Wall withWall10Changed(Wall wall) {
        return wall.id().equals("davis-10") ? wall.with(Field.DUCTILITY, 2.06) : wall;
    }

    private static double nominal(String id, Wall wall) {
        return model(id).nominalKn(Mode.SHEAR, wall);
    }

    /** Test over predicted, on the walls that have a strength. */
    private static SummaryStatistics ratios(List<WallTest> tests, ToDoubleFunction<Wall> predicted) {
        SummaryStatistics ratios = new SummaryStatistics();
        tests.stream()
                .mapToDouble(test -> test.testKn() / predicted.applyAsDouble(test.wall()))
                .filter(Double::isFinite)
                .forEach(ratios::addValue);
        return ratios;
    }

    private static double[] row(SummaryStatistics ratios) {
        return new double[] {ratios.getMean(), ratios.getStandardDeviation(), ratios.getMin(), ratios.getMax()};
    }

    private static double cov(SummaryStatistics ratios) {
        return ratios.getStandardDeviation() / ratios.getMean();
    }
}
