package org.betawall.study.curves;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.betawall.input.Numbers;
import org.betawall.masonry.ErrorFit;
import org.betawall.masonry.Grouting;
import org.betawall.masonry.ShearModel;
import org.betawall.masonry.TestRatios;
import org.betawall.masonry.WallTest;
import org.betawall.reliability.conditional.Conditional;
import org.betawall.study.Interval;
import org.betawall.study.ModelError;
import org.betawall.study.ModelErrors;
import org.betawall.study.Situation;
import org.betawall.study.WallStudy;
import org.betawall.study.limitstate.Conditioning;
import org.betawall.study.limitstate.Design;
import org.betawall.study.limitstate.WallLimitState;

/**
 * Resamples the wall tests by series, since walls from one laboratory share its errors. One draw of series serves both
 * groutings of a model, so that what they have in common cancels when one is matched to the other.
 */
public final class Bootstrap {
    /** A resample too thin to fit is drawn again, but not without end. */
    private static final int TRIES_PER_RESAMPLE = 3;

    /** With fewer series than this, resampling them says little. */
    private static final int LEAST_SERIES = 4;

    private final Conditioning conditioning;
    private final WallLimitState limitState;
    private final int count;
    private final Map<String, Map<Grouting, Resamples>> byModel = new ConcurrentHashMap<>();

    public Bootstrap(Conditioning conditioning, int count) {
        this.conditioning = conditioning;
        this.limitState = conditioning.limitState();
        this.count = count;
    }

    /** The resampled fits of a model's error; empty unless that error was fitted to enough series. */
    public Optional<Resamples> of(ShearModel model, Grouting grouting) {
        WallStudy study = limitState.study();
        if (count == 0
                || study.seriesSystem()
                || limitState.error(model, grouting).fit().isEmpty()) {
            return Optional.empty();
        }
        ShearModel truth = study.truthFor(model);
        return Optional.ofNullable(
                byModel.computeIfAbsent(truth.id(), id -> draw(truth)).get(grouting.group()));
    }

    /** The band on a design's β under each demand. */
    public List<Interval> bands(Design design, double[] demandsKn) {
        Situation situation = design.situation();
        Optional<Resamples> resamples = of(situation.model(), situation.wall().grouting());
        if (resamples.isEmpty() || demandsKn.length == 0) {
            return Collections.nCopies(demandsKn.length, Interval.UNKNOWN);
        }
        ReliabilityCurve curve = ReliabilityCurve.near(conditioning, design, demandsKn[0], Conditional.LEAST_SAMPLES);
        return Arrays.stream(demandsKn)
                .mapToObj(demand -> Resamples.band(resamples
                        .get()
                        .map((logScale, error) -> curve.beta(
                                demand / StrictMath.exp(logScale),
                                conditioning.table(error, situation.combination())))))
                .toList();
    }

    /** What the bands are, or why there are none. */
    public List<String> notes(List<ModelError> errors) {
        if (count == 0) {
            return List.of();
        }
        if (limitState.study().seriesSystem()) {
            return List.of("A series system gets no band from the wall tests.");
        }
        List<String> notes = new ArrayList<>();
        if (errors.stream().anyMatch(error -> error.fit().isPresent())) {
            notes.add("The bands from the tests are the central 95% of " + Numbers.grouped(count)
                    + " resamples of whole test series, where there are at least " + LEAST_SERIES + " series.");
        }
        if (errors.stream().anyMatch(error -> error.fit().isEmpty())) {
            notes.add("A model error that the study gives, and that is not fitted to tests, gets no band from them.");
        }
        return notes;
    }

    private Map<Grouting, Resamples> draw(ShearModel model) {
        ModelErrors source = limitState.study().modelErrors();
        Map<Grouting, TestRatios> ratios = new EnumMap<>(Grouting.class);
        for (Grouting group : List.of(Grouting.FULL, Grouting.PARTIAL)) {
            List<WallTest> tests = source.tests().stream()
                    .filter(test -> test.wall().grouting().group() == group)
                    .toList();
            if (tests.stream().map(WallTest::series).distinct().count() >= LEAST_SERIES) {
                ratios.put(group, TestRatios.of(model, tests, group));
            }
        }
        List<String> series =
                source.tests().stream().map(WallTest::series).distinct().toList();
        UniformRandomProvider random =
                new SplitMix64(limitState.study().settings().seed());
        List<Map<Grouting, ErrorFit>> fits = new ArrayList<>();
        for (int tries = 0; fits.size() < count; tries++) {
            if (tries == TRIES_PER_RESAMPLE * count) {
                return Map.of();
            }
            Map<String, Integer> times = new HashMap<>();
            series.forEach(slot -> times.merge(series.get(random.nextInt(series.size())), 1, Integer::sum));
            Map<Grouting, ErrorFit> fit = new EnumMap<>(Grouting.class);
            ratios.forEach((group, tests) -> tests.fit(source.fit(), name -> times.getOrDefault(name, 0))
                    .ifPresent(refit -> fit.put(group, refit)));
            if (fit.size() == ratios.size()) {
                fits.add(fit);
            }
        }
        Map<Grouting, Resamples> resamples = new EnumMap<>(Grouting.class);
        ratios.forEach((group, tests) -> resamples.put(
                group,
                new Resamples(
                        tests.fit(source.fit()),
                        fits.stream().map(fit -> fit.get(group)).toList())));
        return resamples;
    }
}
