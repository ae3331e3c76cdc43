package org.betawall.study.sensitivity;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import org.betawall.input.InputException;
import org.betawall.input.Numbers;
import org.betawall.input.Spelling;
import org.betawall.input.Words;
import org.betawall.random.Family;
import org.betawall.random.Variable;
import org.betawall.reliability.Analysis;
import org.betawall.reliability.DesignPoint;
import org.betawall.reliability.LimitState;
import org.betawall.reliability.Method;
import org.betawall.reliability.SobolIndices;
import org.betawall.study.GeneralStudy;
import org.betawall.study.Interval;
import org.betawall.study.Sensitivity;
import org.betawall.study.Sensitivity.Aspect;
import org.betawall.study.Sensitivity.Effect;
import org.betawall.study.Sensitivity.Share;
import org.betawall.study.Sensitivity.Trial;
import org.betawall.study.SensitivityPlan;
import org.betawall.study.Study;
import org.betawall.study.WallStudy;

/** Makes a study's variants, one change at a time, gauges each, and ranks what it finds. */
public final class SensitivityRun {
    private static final List<Family> ALTERNATIVES =
            List.of(Family.NORMAL, Family.LOGNORMAL, Family.GUMBEL, Family.WEIBULL);
    private static final long SOBOL_SAMPLES = 1 << 17;

    private final Study study;
    private final List<Plan> plans = new ArrayList<>();

    public SensitivityRun(Study study) {
        this.study = study;
        StudyInputs inputs = new StudyInputs(study);
        inputs.random().forEach(this::plan);
        study.sensitivity().sweeps().forEach(sweep -> plan(sweep, inputs.numbers()));
    }

    public Sensitivity run(DoubleConsumer progress) {
        Response response =
                study instanceof WallStudy walls ? new WallResponse(walls) : new GeneralResponse((GeneralStudy) study);
        List<Response.Reading> base = response.read(study);
        AtomicInteger done = new AtomicInteger();
        List<List<List<Response.Reading>>> readings = plans.parallelStream()
                .map(plan -> {
                    List<List<Response.Reading>> ofPlan = plan.variants().stream()
                            .map(variant -> response.read(variant.study()))
                            .toList();
                    progress.accept((double) done.incrementAndGet() / plans.size());
                    return ofPlan;
                })
                .toList();
        List<Sensitivity.Group> groups = new ArrayList<>();
        for (Response.Reading reading : base) {
            List<Effect> effects = new ArrayList<>();
            for (Plan plan : plans) {
                effects.add(plan.effect(readings.get(effects.size()), groups.size()));
            }
            Set<String> warnings = new LinkedHashSet<>(reading.warnings());
            readings.forEach(plan -> plan.forEach(variant -> variant.get(groups.size()).warnings().stream()
                    .filter(warning -> !reading.warnings().contains(warning))
                    .forEach(warning -> warnings.add("in some variants: " + warning))));
            groups.add(group(reading, effects, new ArrayList<>(warnings)));
        }
        return new Sensitivity(study, groups, response.account());
    }

    private Sensitivity.Group group(Response.Reading reading, List<Effect> all, List<String> warnings) {
        Trial base = new Trial("", Double.NaN, reading.beta(), reading.factor());
        List<Effect> ranked = all.stream()
                .filter(effect -> effect.aspect() != Aspect.SWEEP)
                .sorted(Comparator.comparingDouble(effect -> {
                    Interval range = effect.range(base, Trial::beta);
                    return range.low() - range.high();
                }))
                .toList();
        List<Share> shares =
                reading.governing().map(problem -> shares(problem, warnings)).orElse(List.of());
        return new Sensitivity.Group(
                reading.subject(),
                base,
                ranked,
                all.stream().filter(effect -> effect.aspect() == Aspect.SWEEP).toList(),
                shares,
                warnings);
    }

    private List<Share> shares(LimitState problem, List<String> warnings) {
        Analysis form = Analysis.of(Method.FORM, problem, study.settings().budget());
        form.estimate().warnings().forEach(warning -> warnings.add("importance factors: " + warning));
        boolean correlated = problem.variables().isCorrelated();
        Optional<SobolIndices> sobol = correlated
                ? Optional.empty()
                : Optional.of(
                        SobolIndices.of(problem, SOBOL_SAMPLES, study.settings().seed()));
        if (correlated) {
            warnings.add("no Sobol indices: the variance of correlated variables has no such split");
        }
        if (sobol.filter(indices -> indices.invalid() > 0).isPresent()) {
            warnings.add("Sobol indices: samples that are not physical have no margin, and are left out");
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
                    index.map(SobolIndices.Index::totalError).orElse(Double.NaN)));
        }
        shares.sort(Comparator.comparingDouble((Share share) -> -share.importance())
                .thenComparingDouble(share -> -share.total()));
        return shares;
    }

    private void plan(String name, StudyInputs.RandomInput input) {
        List<Variant> biases = new ArrayList<>();
        List<Variant> covs = new ArrayList<>();
        List<Variant> families = new ArrayList<>();
        for (int sign : new int[] {-1, 1}) {
            double bias = sign * study.sensitivity().biasStep();
            double cov = sign * study.sensitivity().covStep();
            if (!input.variables().stream()
                    .allMatch(variable -> variable instanceof Variable.Moments m && m.mean() == 0)) {
                variant(input, percent(bias), variable -> VariableChanges.scaled(variable, 1 + bias))
                        .ifPresent(biases::add);
            }
            variant(input, percent(cov), variable -> VariableChanges.widened(variable, 1 + cov))
                    .ifPresent(covs::add);
        }
        for (Family family : covs.isEmpty() ? List.<Family>of() : ALTERNATIVES) {
            variant(input, Words.of(family), variable -> VariableChanges.recast(variable, family))
                    .ifPresent(families::add);
        }
        for (Plan plan : List.of(
                new Plan(name, Aspect.BIAS, biases),
                new Plan(name, Aspect.COV, covs),
                new Plan(name, Aspect.DISTRIBUTION, families))) {
            if (!plan.variants().isEmpty()) {
                plans.add(plan);
            }
        }
    }

    /** Empty where the change makes no difference, or gives what cannot exist, such as a lognormal of negative mean. */
    private static Optional<Variant> variant(
            StudyInputs.RandomInput input, String label, UnaryOperator<Variable> change) {
        try {
            if (input.variables().stream()
                    .allMatch(variable -> change.apply(variable).equals(variable))) {
                return Optional.empty();
            }
            return Optional.of(
                    new Variant(label, Double.NaN, checked(input.change().apply(change))));
        } catch (InputException cannotExist) {
            return Optional.empty();
        }
    }

    private void plan(SensitivityPlan.Sweep sweep, Map<String, DoubleFunction<Study>> numbers) {
        DoubleFunction<Study> set = numbers.get(
                numbers.containsKey(sweep.input())
                        ? sweep.input()
                        : sweep.input().toLowerCase(Locale.ROOT));
        if (set == null) {
            throw new InputException("sweeps: " + Spelling.unknown("input", sweep.input(), numbers.keySet()));
        }
        List<Variant> variants = new ArrayList<>();
        for (double value : sweep.values()) {
            try {
                variants.add(new Variant(Numbers.plain(value), value, checked(set.apply(value))));
            } catch (InputException e) {
                throw e.at("the sweep of " + sweep.input() + ", at " + Numbers.plain(value));
            }
        }
        plans.add(new Plan(sweep.input(), Aspect.SWEEP, variants));
    }

    /** Correlations that a variant cannot have come to light only when its variables are put together. */
    private static Study checked(Study variant) {
        if (variant instanceof WallStudy walls) {
            walls.multipliers();
        } else {
            ((GeneralStudy) variant).limitState();
        }
        return variant;
    }

    private static String percent(double share) {
        return (share > 0 ? "+" : "") + Numbers.plain(100 * share) + "%";
    }

    private record Variant(String label, double value, Study study) {}

    private record Plan(String input, Aspect aspect, List<Variant> variants) {
        Effect effect(List<List<Response.Reading>> readings, int group) {
            List<Trial> trials = new ArrayList<>();
            for (Variant variant : variants) {
                Response.Reading reading = readings.get(trials.size()).get(group);
                trials.add(new Trial(variant.label(), variant.value(), reading.beta(), reading.factor()));
            }
            return new Effect(input, aspect, trials);
        }
    }
}
