package org.betawall.study.comparison;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.betawall.masonry.FitMethod;
import org.betawall.masonry.Grouting;
import org.betawall.masonry.modelerror.Trait;
import org.betawall.study.Account;
import org.betawall.study.BetaSpread;
import org.betawall.study.Interval;
import org.betawall.study.Provision;
import org.betawall.study.Situation;
import org.betawall.study.WallStudy;
import org.betawall.study.limitstate.TestCoverage;

/**
 * What each proposal would change.
 *
 * @param rows by provision and then grouting, with the current provision first
 * @param verdicts one for each proposal
 * @param trials the provisions measured again under each other analysis of the tests, and each other real strength
 */
public record Comparison(
        WallStudy study,
        RealStrength truth,
        Yardstick yardstick,
        List<Row> rows,
        List<Verdict> verdicts,
        List<Trial> trials,
        List<TestCoverage> coverage,
        Account account) {
    /** A design strength that moves by less than this share has not moved. */
    public static final double NO_CHANGE = 5e-4;

    /** The rows of one provision. */
    public List<Row> rows(Provision provision) {
        return rows.stream().filter(row -> row.provision().equals(provision)).toList();
    }

    /** The current provision's row for the same walls. */
    public Row current(Row row) {
        return rows.stream()
                .filter(other -> other.grouting() == row.grouting())
                .findFirst()
                .orElseThrow();
    }

    /**
     * One provision on the walls of one grouting.
     *
     * @param sd the weighted standard deviation of β
     * @param change the spread of the design strength over that under the current provision, less 1
     * @param gaining the share of the cases, by weight, whose design strength rises, as {@code losing} is that where it falls
     * @param betaTests the band on the mean β from resampling the wall tests
     * @param riseTests the band on the rise in the mean β from the current provision's
     */
    public record Row(
            Provision provision,
            Grouting grouting,
            BetaSpread beta,
            double sd,
            BetaSpread change,
            double gaining,
            double losing,
            Interval betaTests,
            Interval riseTests,
            List<Case> cases,
            List<String> warnings) {
        /** Whether any wall's design strength moves. */
        public boolean changes() {
            return gaining + losing > 0;
        }

        /** The correlation, over the cases, of the change in design strength with a parameter; NaN if either does not vary. */
        public double correlation(Trait trait) {
            double[] values = cases.stream()
                    .mapToDouble(each -> trait.of(each.situation().wall()))
                    .toArray();
            DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
            if (!(range.getMax() - range.getMin() > 1e-9 * Math.abs(range.getMax()))) {
                return Double.NaN;
            }
            return new PearsonsCorrelation()
                    .correlation(
                            values, cases.stream().mapToDouble(Case::change).toArray());
        }
    }

    /** One wall under one combination and one provision. */
    public record Case(Situation situation, double designKn, double beta, double change) {}

    /**
     * The provisions measured under one other assumption.
     *
     * @param analysis of the wall tests; empty where the trial is of another real strength
     * @param measures one for each provision; none if the trial could not be made, and then {@code note} says why
     */
    public record Trial(
            Optional<FitMethod.Analysis> analysis, String trueModel, List<Yardstick.Measure> measures, String note) {
        /** The name of what it changes. */
        public String name() {
            return analysis.map(FitMethod.Analysis::word).orElse(trueModel);
        }
    }

    /**
     * Whether a proposal is better than the current provision by the {@link Yardstick}, and how sure that is.
     *
     * @param resamplesAgreeing the share of the resampled tests with the same verdict; NaN if there are none
     * @param dissenting the trials in which the verdict differs: in which is better, or in which way a mean β moves
     */
    public record Verdict(
            Provision proposal,
            Yardstick.Measure current,
            Yardstick.Measure proposed,
            double resamplesAgreeing,
            List<Trial> dissenting) {}
}
