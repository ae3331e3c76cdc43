package org.betawall.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.betawall.input.Numbers;
import org.betawall.io.results.CalibrationTables;
import org.betawall.io.results.Medium;
import org.betawall.io.results.Page;
import org.betawall.masonry.Grouting;
import org.betawall.study.BetaCurve;
import org.betawall.study.BetaSpread;
import org.betawall.study.CalibratedFactor;
import org.betawall.study.Goal;
import org.betawall.study.Interval;
import org.betawall.study.calibration.AnalysisRow;
import org.betawall.study.calibration.Candidate;
import org.betawall.study.calibration.Decision;

/** The decision with which a calibration's report opens: the factor, how sure it is, and what each candidate would bring. */
record CalibrationFinding(Decision decision) {
    /** More candidates than this are left to their table. */
    private static final int MOST_CANDIDATES = 4;

    List<String> paragraphs() {
        List<CalibratedFactor> solved = decision.solved();
        List<String> finding = new ArrayList<>();
        Optional<String> candidates = solved.size() == 1 ? candidates(solved.get(0)) : Optional.empty();
        if (solved.size() <= CalibrationTables.MOST_TOLD) {
            solved.forEach(answer -> finding.add(tell(answer, candidates.isPresent())));
        } else {
            solved.stream().map(CalibratedFactor::grouting).distinct().forEach(grouting -> finding.add(rank(grouting)));
        }
        candidates.ifPresent(finding::add);
        CalibrationTables tables = new CalibrationTables(goal(), Medium.REPORT);
        List<String> conditions = new ArrayList<>();
        decision.filters().stream()
                .limit(CalibrationTables.MOST_TOLD)
                .map(tables::filter)
                .forEach(conditions::add);
        if (goal().underPenalty() != 1) {
            conditions.add("A β below the target counts " + Numbers.plain(goal().underPenalty())
                    + " times as much as one above it.");
        }
        goal().betaFloor()
                .ifPresent(floor -> conditions.add("No wall may have a β below " + Phrases.beta(floor) + "."));
        if (!conditions.isEmpty()) {
            finding.add(String.join(" ", conditions));
        }

        return finding;
    }

    /** If the candidates follow, they give the β of the rounded factor. */
    private String tell(CalibratedFactor answer, boolean candidatesFollow) {
        String whose = Phrases.walls(answer.grouting()) + " designed by " + answer.model();
        if (answer.isOutOfReach()) {
            return "No " + symbol() + " brings " + whose + " to " + Phrases.aim(goal()) + "; the warnings say why.";
        }
        StringBuilder text = new StringBuilder(Phrases.capital(whose) + " need " + symbol() + " = "
                + Numbers.fixed(answer.exact().factor(goal().solve()), 3));
        if (goal().solve() == Goal.Unknown.GAMMA_G) {
            text.append(", with φ = ").append(Page.factor(answer.exact().phi())).append(',');
        } else if (answer.grouting() == Grouting.PARTIAL) {
            text.append(", with γg = ")
                    .append(Page.factor(answer.exact().gammaG()))
                    .append(',');
        }
        text.append(goal().isMatch() && goal().betaFloor().isEmpty() ? " to match " : " to come nearest to ")
                .append(Phrases.aim(goal()));
        if (goal().isMatch()) {
            text.append(", which is ").append(Phrases.beta(answer.targetBeta()));
        }
        String rounded = Page.factor(answer.rounded().factor(goal().solve()));
        text.append(
                candidatesFollow
                        ? ". The factor rounds to " + rounded + "."
                        : ". Rounded to " + symbol() + " = " + rounded + ", that gives "
                                + outcome(answer.rounded().beta()));
        return text + band(answer.factorTests()) + range(answer);
    }

    private String band(Interval band) {
        if (!Double.isFinite(band.low()) && !Double.isFinite(band.high())) {
            return " There is no band from wall tests, so the doubt in the model error is not counted.";
        }
        String lead = Double.isFinite(band.low()) && Double.isFinite(band.high()) ? "anywhere from " : "anywhere ";
        return " The wall tests put " + symbol() + " " + lead + Page.range(band, 2) + " (95% band).";
    }

    private String range(CalibratedFactor answer) {
        List<AnalysisRow> rows = decision.byFactor(answer);
        if (rows.size() < 2) {
            return "";
        }
        int failed = decision.namedAnalyses(answer).size() - rows.size();
        return " Over " + rows.size() + " ways to analyse the tests it runs from " + named(rows.get(0)) + " to "
                + named(rows.get(rows.size() - 1)) + (failed > 0 ? "; " + failed + " more give no factor." : ".");
    }

    private Optional<String> candidates(CalibratedFactor answer) {
        List<Candidate> candidates = decision.candidates(answer);
        if (candidates.isEmpty()
                || candidates.size() > MOST_CANDIDATES
                || candidates.stream()
                        .anyMatch(
                                each -> Double.isNaN(BetaCurve.mean(each.point().beta()) + each.strengthChange()))) {
            return Optional.empty();
        }
        String beta = answer.exact().beta().count() > 1 ? " (mean β " : " (β ";
        return Optional.of("Against the design strength under the model’s own factors, "
                + candidates.stream()
                        .map(each -> symbol() + " = " + Page.factor(each.point().factor(goal().solve())) + " "
                                + gain(each.strengthChange()) + beta
                                + Phrases.beta(each.point().beta().mean()) + ")")
                        .collect(Collectors.joining("; "))
                + ".");
    }

    private static String gain(double share) {
        String digits = Numbers.fixed(100 * Math.abs(share), 1);
        return digits.equals("0.0") ? "changes nothing" : (share > 0 ? "gains " : "loses ") + digits + "%";
    }

    private static String outcome(BetaSpread beta) {
        if (Double.isNaN(BetaCurve.mean(beta))) {
            return "a β that has no value, because some wall all but never, or all but always, fails.";
        }
        if (beta.count() == 1) {
            return "β = " + Phrases.beta(beta.mean()) + ".";
        }
        return "a mean β of " + Phrases.beta(beta.mean()) + ", from " + Phrases.beta(beta.min()) + " to "
                + Phrases.beta(beta.max()) + " over " + Phrases.count(beta.count(), "case") + ".";
    }

    private String rank(Grouting grouting) {
        List<CalibratedFactor> all = decision.solved().stream()
                .filter(answer -> answer.grouting() == grouting)
                .toList();
        List<CalibratedFactor> found = all.stream()
                .filter(answer -> !answer.isOutOfReach())
                .sorted(Comparator.comparingDouble(answer -> answer.exact().factor(goal().solve())))
                .toList();
        if (found.isEmpty()) {
            return "No " + symbol() + " brings " + Phrases.walls(grouting) + " to " + Phrases.aim(goal())
                    + " by any of the models.";
        }
        return "For " + Phrases.walls(grouting) + ", the " + symbol() + " that comes nearest to " + Phrases.aim(goal())
                + " runs from " + named(found.get(0)) + " to "
                + named(found.get(found.size() - 1)) + " over " + Phrases.count(found.size(), "model") + "."
                + (found.size() < all.size()
                        ? " By " + (all.size() - found.size()) + " more, no factor reaches it."
                        : "");
    }

    private String named(CalibratedFactor answer) {
        return Numbers.fixed(answer.exact().factor(goal().solve()), 3) + " (" + answer.model() + ")";
    }

    private String named(AnalysisRow row) {
        return Numbers.fixed(row.factor(goal().solve()), 2) + " (“" + row.name() + "”)";
    }

    private Goal goal() {
        return decision.calibration().goal();
    }

    private String symbol() {
        return Phrases.symbol(goal().solve());
    }
}
