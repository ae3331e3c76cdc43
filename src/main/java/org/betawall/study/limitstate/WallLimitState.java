package org.betawall.study.limitstate;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.betawall.formula.Graph;
import org.betawall.formula.Node;
import org.betawall.formula.Op;
import org.betawall.input.Numbers;
import org.betawall.masonry.Field;
import org.betawall.masonry.Grouting;
import org.betawall.masonry.Mode;
import org.betawall.masonry.ShearModel;
import org.betawall.masonry.modelerror.ErrorFitter;
import org.betawall.masonry.modelerror.ErrorTrend;
import org.betawall.masonry.modelerror.FittedError;
import org.betawall.random.Distribution;
import org.betawall.random.Draws;
import org.betawall.random.RandomVector;
import org.betawall.random.Variable;
import org.betawall.reliability.LimitState;
import org.betawall.study.Combination;
import org.betawall.study.Load;
import org.betawall.study.ModelError;
import org.betawall.study.ModelErrors;
import org.betawall.study.Situation;
import org.betawall.study.WallStudy;
import org.betawall.study.WeightedWall;
import org.jspecify.annotations.Nullable;

/**
 * The reliability model of a study. A wall fails when R = E·Vn(sampled wall) is less than the shear S, and each estimator
 * is given that in the form it needs. Safe for many threads.
 */
public final class WallLimitState {
    /** A multiplier whose zero lies this many standard deviations away is never sampled there. */
    private static final double OUT_OF_REACH = 20;

    /** A load below this is taken as this, so that R / S keeps the sign of R. */
    private static final double NO_LOAD = 1e-100;

    /** A sampled shear below this share of its usual value is raised to it, to keep R / S within a histogram's range. */
    private static final double SLIGHT_LOAD = 0.02;

    /** A β this close to the ceiling that the model error sets gets a warning. */
    private static final double NEAR_CEILING = 0.5;

    private final WallStudy study;
    private final RandomVector multipliers;
    private final LoadCorrelations loadCorrelations;
    private final List<Field> atRisk = new ArrayList<>();
    private final Map<Variable, Distribution> distributions = new ConcurrentHashMap<>();
    private final Map<ErrorKey, ModelError> errors = new ConcurrentHashMap<>();
    private final Map<ErrorKey, Optional<FittedError>> fitted = new ConcurrentHashMap<>();
    private final ErrorFits fits;

    /** The limit state of the study that this one varies, or null if it varies none. */
    private final @Nullable WallLimitState base;

    /** Where samples are kept from one study to the next, or null if they are not. */
    private final @Nullable Reuse reuse;

    public WallLimitState(WallStudy study) {
        this(study, null, new ErrorFits(Integer.MAX_VALUE), null);
    }

    WallLimitState(WallStudy study, ErrorFits fits, Reuse reuse) {
        this(study, null, fits, reuse);
    }

    private WallLimitState(WallStudy study, @Nullable WallLimitState base, ErrorFits fits, @Nullable Reuse reuse) {
        this.study = study;
        this.base = base;
        this.fits = fits;
        this.reuse = reuse;
        this.multipliers = study.multipliers();
        this.loadCorrelations = new LoadCorrelations(study);
        List<Field> fields = List.copyOf(study.variables().keySet());
        for (int i = 0; i < fields.size(); i++) {
            Distribution multiplier = multipliers.marginals().get(i);
            if (fields.get(i) != Field.AXIAL_LOAD
                    && (multiplier.isConstant() || multiplier.toNormal(0) > -OUT_OF_REACH)) {
                atRisk.add(fields.get(i));
            }
        }
    }

    public WallStudy study() {
        return study;
    }

    /**
     * The limit state of a changed copy of the study, which fits no model error again. Where the copy gives an error that
     * this study fits, the fitted trend stays, so that the change is to the error alone.
     */
    public WallLimitState variant(WallStudy changed) {
        return new WallLimitState(changed, this, fits, null);
    }

    /** What {@code sample} gives, or what it gave before for the same walls, variables and particulars; see {@link Reuse}. */
    public <T> List<T> samples(List<Object> particulars, Class<T> type, Supplier<List<T>> sample) {
        return reuse == null ? sample.get() : reuse.samples(study, particulars, type, sample);
    }

    /** The limit state of the same study with its model errors from another source. */
    public WallLimitState with(ModelErrors other) {
        return variant(study.toBuilder().modelErrors(other).build());
    }

    /** The situations of these walls and models, by wall, then model, then combination. */
    public List<Situation> situations(List<WeightedWall> walls, List<ShearModel> models) {
        List<Situation> situations = new ArrayList<>();
        for (WeightedWall wall : walls) {
            for (ShearModel model : models) {
                for (Combination combination : study.combinations()) {
                    situations.add(
                            new Situation(wall.wall(), model, combination, wall.weight() * combination.weight()));
                }
            }
        }
        return situations;
    }

    public Distribution distribution(Variable variable) {
        return distributions.computeIfAbsent(variable, Variable::distribution);
    }

    /** The error of the model that gives the real strength of a wall that {@code model} designed. */
    public ModelError error(ShearModel model, Grouting grouting) {
        ShearModel truth = study.truthFor(model);
        Grouting group = grouting.group();
        return errors.computeIfAbsent(
                new ErrorKey(truth.id(), group),
                key -> fitted(model, group)
                        .map(ModelError::of)
                        .orElseGet(() -> study.modelErrors().of(truth, group)));
    }

    /** The fit behind {@link #error}; empty if the study gives that error. */
    public Optional<FittedError> fitted(ShearModel model, Grouting grouting) {
        ShearModel truth = study.truthFor(model);
        return fitted.computeIfAbsent(new ErrorKey(truth.id(), grouting.group()), key -> {
            if (study.modelErrors().given(truth, grouting).isPresent()) {
                return Optional.empty();
            }
            return Optional.of(fitter(model).fit(study.modelErrors().fitMethod(), grouting));
        });
    }

    /** The fitter of the model that gives the real strength of a wall that {@code model} designed. */
    public ErrorFitter fitter(ShearModel model) {
        return fits.fitter(study, study.truthFor(model));
    }

    /** The factor by which the real strength follows the wall, beside the model error. */
    public ErrorTrend trend(ShearModel model, Grouting grouting) {
        return fitted(model, grouting)
                .map(FittedError::trend)
                .orElseGet(() -> base == null ? ErrorTrend.NONE : base.trend(model, grouting));
    }

    public ModelError error(Situation situation) {
        return error(situation.model(), situation.wall().grouting());
    }

    /** The β that no factor can pass, because the model error is at times negative; infinite if it never is. */
    public double ceiling(ModelError error) {
        Distribution distribution = distribution(error.variable());
        return distribution.isConstant() ? Double.POSITIVE_INFINITY : -distribution.toNormal(0);
    }

    /** The warning for a β or a target near that ceiling, if it is. */
    public static List<String> ceilingWarning(double ceiling, double beta) {
        return beta > ceiling - NEAR_CEILING
                ? List.of("near the ceiling of beta = " + Numbers.fixed(ceiling, 2)
                        + " that no factor can pass: a normal or ratio model error is at times negative")
                : List.of();
    }

    /** The variables of a design beyond the multipliers, by name: axial loads, then model errors, then shear loads. */
    Map<String, Variable> others(Design design, boolean withErrors, boolean withShear) {
        Map<String, Variable> others = new LinkedHashMap<>();
        List<Load> loads = design.situation().combination().loads();
        loads.stream()
                .filter(load -> load.actsOn() == Load.Action.AXIAL)
                .forEach(load -> others.put(load.name(), load.multiplier()));
        for (Mode mode : withErrors ? design.modes() : List.<Mode>of()) {
            others.put(
                    ModelErrors.name(mode),
                    mode == Mode.SHEAR
                            ? error(design.situation()).variable()
                            : study.modelErrors().of(mode));
        }
        loads.stream()
                .filter(load -> withShear && load.actsOn() != Load.Action.AXIAL)
                .forEach(load -> others.put(load.name(), load.multiplier()));
        return others;
    }

    LoadCorrelations loadCorrelations() {
        return loadCorrelations;
    }

    RandomVector multipliersAnd(Map<String, Variable> others) {
        if (loadCorrelations.tie(others.keySet())) {
            return loadCorrelations.multipliersAnd(others);
        }
        RandomVector vector = multipliers;
        for (Map.Entry<String, Variable> other : others.entrySet()) {
            vector = vector.and(other.getKey(), distribution(other.getValue()));
        }
        return vector;
    }

    /** A design's margin (R − S) / Vd under that demand, over all the variables. */
    public LimitState of(Design design, double demandKn) {
        RandomVector vector = multipliersAnd(others(design, true, true));
        return new LimitState(vector, (graph, values) -> {
            SampledWall wall = sampled(design, graph, vector.names(), values);
            return Resistance.of(resistances(design, wall, graph.constant(1)))
                    .least()
                    .times(1 / demandKn)
                    .minus(wall.shear());
        });
    }

    /**
     * The resistance R, in a graph whose inputs are those variables. A model error that is not among them is left out.
     * Where the shear loads must be sampled, it is R / (S / Vd).
     */
    Resistance resistance(Design design, RandomVector variables) {
        Graph graph = new Graph();
        List<Node> values = new ArrayList<>();
        for (Distribution marginal : variables.marginals()) {
            values.add(marginal.isConstant() ? graph.constant(marginal.fromNormal(0)) : graph.input(values.size()));
        }
        SampledWall wall = sampled(design, graph, variables.names(), values);
        Combination combination = design.situation().combination();
        if (!samplesShear(combination)) {
            return Resistance.of(resistances(design, wall, graph.constant(1)));
        }
        Map<String, Variable> loads = others(design, false, true);
        List<Node> medians = loads.values().stream()
                .map(load -> graph.constant(distribution(load).fromNormal(0)))
                .toList();
        Node usual =
                sampled(design, graph, List.copyOf(loads.keySet()), medians).shear();
        return Resistance.of(resistances(
                design, wall, overShear(wall, Math.max(NO_LOAD, SLIGHT_LOAD * usual.value()))));
    }

    /** Whether conditional sampling draws the shear loads of a combination, because of their correlations. */
    public boolean samplesShear(Combination combination) {
        return loadCorrelations.needsSampledShear(combination);
    }

    /**
     * The resistance R as conditional sampling takes it, in a graph that holds under any distribution of the variables: none
     * is folded into a constant, and any may reach zero.
     */
    public AnyResistance resistanceInAnyVariables(Design design) {
        List<String> names = List.copyOf(sampledVariables(design).keySet());
        Graph graph = new Graph();
        SampledWall wall = sampled(design, graph, names, graph.inputs(names.size()));
        Node least =
                Resistance.of(resistancesTimes(design, wall, graph.constant(1))).least();
        Set<String> read = graph.needed(List.of(least)).stream()
                .filter(node -> node.op() == Op.INPUT)
                .map(node -> names.get(node.index()))
                .collect(Collectors.toSet());
        List<Field> positive = study.variables().keySet().stream()
                .filter(field -> field != Field.AXIAL_LOAD)
                .toList();
        return new AnyResistance(wall.ifPhysical(positive, least), read);
    }

    /** The variables that conditional sampling draws for a design, by name and in their order. */
    public Map<String, Variable> sampledVariables(Design design) {
        Map<String, Variable> variables = new LinkedHashMap<>();
        study.variables().forEach((field, variable) -> variables.put(field.key(), variable));
        variables.putAll(others(
                design,
                design.modes().size() > 1,
                samplesShear(design.situation().combination())));
        return variables;
    }

    /** Gives R / (S / Vd), the greatest Vd that a sample withstands, for any design on one set of draws. */
    public Function<Design, Resistance> crudeCapacities(Draws draws) {
        List<Node> shared = multipliers.sample(draws);
        return design -> {
            List<String> names = new ArrayList<>(multipliers.names());
            List<Node> values = new ArrayList<>(shared);
            Map<String, Variable> others = others(design, true, true);
            names.addAll(others.keySet());
            if (loadCorrelations.tie(others.keySet())) {
                values = multipliersAnd(others).sample(draws.common("correlated/loads"));
            } else {
                for (Map.Entry<String, Variable> other : others.entrySet()) {
                    values.add(distribution(other.getValue()).sample(draws.common(other.getKey())));
                }
            }
            SampledWall wall = sampled(design, draws.graph(), names, values);
            return Resistance.of(resistances(design, wall, overShear(wall, NO_LOAD)));
        };
    }

    private static Node overShear(SampledWall wall, double least) {
        return wall.graph().constant(1).over(wall.shear().max(least));
    }

    private Map<Mode, Node> resistances(Design design, SampledWall wall, Node scale) {
        // What many walls and models share is multiplied first, and so only once.
        return resistancesTimes(design, wall, wall.ifPhysical(atRisk, scale));
    }

    private Map<Mode, Node> resistancesTimes(Design design, SampledWall wall, Node physical) {
        Map<Mode, Node> resistances = new EnumMap<>(Mode.class);
        Situation situation = design.situation();

        for (Mode mode : design.modes()) {
            ShearModel model = mode == Mode.SHEAR ? study.truthFor(situation.model()) : situation.model();
            Node factor = physical.times(wall.values().apply(ModelErrors.name(mode)));
            Node strength = model.nominalKn(mode, situation.wall(), wall::get);
            ErrorTrend trend = trend(situation.model(), situation.wall().grouting());
            if (mode == Mode.SHEAR && !trend.isEmpty()) {
                strength = strength.times(trend.factor(situation.wall(), wall::get));
            }
            resistances.put(mode, strength.times(factor));
        }
        return resistances;
    }

    private static SampledWall sampled(Design design, Graph graph, List<String> names, List<Node> values) {
        Map<String, Node> named = new HashMap<>();
        for (int i = 0; i < names.size(); i++) {
            named.put(names.get(i), values.get(i));
        }
        Node one = graph.constant(1);
        return new SampledWall(design.situation(), graph, name -> named.getOrDefault(name, one));
    }

    /**
     * A resistance that holds under any distribution of its variables.
     *
     * @param read the variables that a strength reads. Any other matters only where it is 0 or less
     */
    public record AnyResistance(Node kn, Set<String> read) {}

    private record ErrorKey(String model, Grouting group) {}
}
