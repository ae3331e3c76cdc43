package org.betawall.study.sensitivity;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.betawall.reliability.Analysis;
import org.betawall.reliability.Budget;
import org.betawall.reliability.DesignPoint;
import org.betawall.reliability.LimitState;
import org.betawall.reliability.Method;
import org.betawall.reliability.SobolIndices;
import org.betawall.study.Sensitivity.Share;
import org.betawall.study.Settings;

/** Finds each variable's share of the scatter in one limit state: FORM's importance factors, and Sobol's indices. */
final class Shares {
    private static final long SOBOL_SAMPLES = 1 << 17;

    /** FORM's own limit on its work. A count of samples is meant for the estimates of β, and may be far too few. */
    private static final long LEAST_EVALUATIONS = 1_000_000;

    private Shares() {}

    /** The shares, the greatest first. {@code warnings} hears what lessens trust in them. */
    static List<Share> of(LimitState problem, Settings settings, Consumer<String> warnings) {
        Budget budget = settings.budget();
        Analysis form =
                Analysis.of(Method.FORM, problem, budget.withSamples(Math.max(LEAST_EVALUATIONS, budget.samples())));
        form.estimate().warnings().forEach(warning -> warnings.accept("importance factors: " + warning));
        boolean correlated = problem.variables().isCorrelated();
        Optional<SobolIndices> sobol =
                correlated ? Optional.empty() : Optional.of(SobolIndices.of(problem, SOBOL_SAMPLES, settings.seed()));
        if (correlated) {
            warnings.accept("no Sobol indices: the variance of correlated variables has no such split");
        }
        if (sobol.filter(indices -> indices.invalid() > 0).isPresent()) {
            warnings.accept("Sobol indices: samples that are not physical have no margin, and are left out");
        }
        List<Share> shares = new ArrayList<>();
        for (String name : problem.variables().names()) {
            Optional<DesignPoint.Coordinate> at = form.designPoints().stream()
                    .findFirst()
                    .map(point -> point.coordinates().get(shares.size()));
            Optional<SobolIndices.Index> index = sobol.map(all -> all.indices().get(shares.size()));
            shares.add(new Share(
                    name,
                    at.map(coordinate -> coordinate.cosine() * coordinate.cosine())
                            .orElse(Double.NaN),
                    at.map(DesignPoint.Coordinate::partialFactor).orElse(Double.NaN),
                    index.map(SobolIndices.Index::first).orElse(Double.NaN),
                    index.map(SobolIndices.Index::total).orElse(Double.NaN),
                    index.map(SobolIndices.Index::totalError).orElse(Double.NaN),
                    at.map(DesignPoint.Coordinate::characteristicFactor).orElse(Double.NaN)));
        }
        shares.sort(Comparator.comparingDouble((Share share) -> -share.importance())
                .thenComparingDouble(share -> -share.total()));
        return shares;
    }
}
