package org.betawall.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.betawall.input.Numbers;
import org.betawall.io.TestColumns;
import org.betawall.masonry.ErrorFit;
import org.betawall.masonry.Grouting;
import org.betawall.masonry.assessment.Assessment;
import org.betawall.masonry.assessment.ModelAssessment;
import org.betawall.masonry.assessment.errors.ErrorAssessment;
import org.betawall.masonry.assessment.errors.ErrorRow;
import org.betawall.statistics.Moments;

/** The opening paragraphs of the report of {@code assess}. */
final class AssessmentFinding {
    static final Comparator<ModelAssessment> BY_COV =
            Comparator.comparingDouble(row -> row.normal().plain().cov());

    private static final int MOST_TOLD = 3;

    private AssessmentFinding() {}

    static List<String> of(ErrorAssessment errors, int models) {
        Assessment assessment = errors.assessment();
        List<String> finding = new ArrayList<>();
        for (Grouting group : Assessment.GROUPS) {
            List<ModelAssessment> rows = assessment.rows(group);
            if (rows.isEmpty()) {
                continue;
            }
            String start = "On " + Phrases.count(rows.get(0).walls().size(), Phrases.grouted(group) + " wall") + ", ";
            List<ModelAssessment> ranked = rows.stream()
                    .filter(AssessmentFinding::isRanked)
                    .sorted(BY_COV)
                    .toList();
            if (models <= MOST_TOLD) {
                rows.forEach(row -> finding.add(start + tell(row)));
            } else if (ranked.isEmpty()) {
                finding.add(start + "no model gives a strength to enough of them to be ranked.");
            } else {
                ModelAssessment worst = ranked.get(ranked.size() - 1);
                finding.add(start + ranked.get(0).model() + " scatters least of the "
                        + Phrases.count(ranked.size(), "model")
                        + (ranked.size() < rows.size() ? " that give every wall a strength" : "")
                        + ": its test/predicted has "
                        + moments(ranked.get(0).normal().plain()) + ". The COV runs up to "
                        + Numbers.fixed(worst.normal().plain().cov(), 3) + " (" + worst.model() + ").");
            }
        }
        if (errors.method().usesLikelihood()) {
            finding.add("Those figures take every test as an independent, exact strength. The next table gives the"
                    + " model error by the fit that was asked for.");
            if (models <= MOST_TOLD) {
                errors.errors().forEach(row -> finding.add(fitted(row)));
            }
        }
        finding.add(
                "Strengths are nominal, without φ or γg, so a ratio below 1 means that the equation overestimates the"
                        + " wall. An equation that was fitted to these same tests looks better here than it will on new ones."
                        + " The figures rest on " + TestColumns.source(assessment.tests()) + ".");
        return finding;
    }

    private static String tell(ModelAssessment row) {
        if (row.count() == 0) {
            return row.model() + " gives none a strength.";
        }
        return "test/predicted by " + row.model() + " has "
                + moments(row.normal().plain()) + ", and "
                + row.overPredicted() + " of " + row.count()
                + (row.count() < row.walls().size() ? " with a strength" : "")
                + " were weaker than predicted.";
    }

    static String moments(Moments moments) {
        return "a mean of " + Numbers.fixed(moments.mean(), 3)
                + (Double.isFinite(moments.cov()) ? " and a COV of " + Numbers.fixed(moments.cov(), 3) : "");
    }

    /** Only a model that gives every wall a strength is ranked, since one that passes over the hard walls would win. */
    static boolean isRanked(ModelAssessment row) {
        return row.count() > 1 && row.count() == row.walls().size();
    }

    /** What the fit that was asked for makes of one model and grouting. */
    private static String fitted(ErrorRow row) {
        if (row.fit().isEmpty()) {
            return String.join(" ", row.notes());
        }
        ErrorFit error = row.fit().get().error();
        String start = "By that fit, the error of " + row.model() + " for " + Phrases.walls(row.grouting()) + " has ";
        String cov = "a COV of " + Numbers.fixed(error.cov(), 3);
        if (row.trendText().isEmpty()) {
            return start + "a mean of " + Numbers.fixed(error.mean(), 3) + " and " + cov + ".";
        }
        return start + cov + " about its trend.";
    }
}
