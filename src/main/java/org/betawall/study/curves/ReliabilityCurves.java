package org.betawall.study.curves;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.betawall.masonry.Grouting;
import org.betawall.masonry.ShearModel;
import org.betawall.random.Variable;
import org.betawall.reliability.conditional.Conditional;
import org.betawall.reliability.conditional.Fragility;
import org.betawall.study.BetaSpread;
import org.betawall.study.Combination;
import org.betawall.study.Situation;
import org.betawall.study.WeightedWall;
import org.betawall.study.limitstate.Conditioning;
import org.betawall.study.limitstate.Design;
import org.betawall.study.limitstate.WallLimitState;

/** The walls of one grouting as one model designs them, sampled once, so that β under any factor costs next to nothing. */
public final class ReliabilityCurves {
    /** Samples are cheap while the situations are few, so together they get at least this many. */
    private static final long LEAST_SAMPLES_IN_ALL = 1 << 18;

    private final Conditioning conditioning;
    private final ShearModel model;
    private final Grouting grouting;
    private final List<ReliabilityCurve> designs;
    private final List<Situation> situations;
    private final List<Fragility> tables;
    private final long withoutStrength;

    private ReliabilityCurves(
            Conditioning conditioning,
            ShearModel model,
            Grouting grouting,
            List<ReliabilityCurve> designs,
            List<Fragility> tables,
            long withoutStrength) {
        this.conditioning = conditioning;
        this.model = model;
        this.grouting = grouting;
        this.designs = designs;
        this.situations =
                designs.stream().map(curve -> curve.design().situation()).toList();
        this.tables = tables;
        this.withoutStrength = withoutStrength;
    }

    /** Samples the walls of one grouting, each until β is precise near the demand that {@code pilot} expects for it. */
    public static ReliabilityCurves of(
            Conditioning conditioning, ShearModel model, List<WeightedWall> walls, ToDoubleFunction<Design> pilot) {
        WallLimitState limitState = conditioning.limitState();
        List<Situation> situations = limitState.situations(walls, List.of(model));
        long least = Math.max(Conditional.LEAST_SAMPLES, LEAST_SAMPLES_IN_ALL / situations.size());
        List<ReliabilityCurve> designs = situations.parallelStream()
                .map(situation -> Design.of(situation, limitState.study().seriesSystem()))
                .filter(design -> design.designKn(1) > 0)
                .map(design -> ReliabilityCurve.near(conditioning, design, pilot.applyAsDouble(design), least))
                .toList();
        List<Fragility> tables =
                designs.stream().map(ReliabilityCurve::fragility).toList();
        return new ReliabilityCurves(
                conditioning,
                model,
                walls.get(0).wall().grouting(),
                designs,
                tables,
                situations.size() - designs.size());
    }

    /** The same samples under another model error. */
    public ReliabilityCurves with(Variable error) {
        IdentityHashMap<Combination, Fragility> known = new IdentityHashMap<>();
        List<Fragility> others = designs.stream()
                .map(design -> known.computeIfAbsent(
                        design.design().situation().combination(),
                        combination -> conditioning.table(error, combination)))
                .toList();
        return new ReliabilityCurves(conditioning, model, grouting, designs, others, withoutStrength);
    }

    public ShearModel model() {
        return model;
    }

    public Grouting grouting() {
        return grouting;
    }

    public List<ReliabilityCurve> designs() {
        return designs;
    }

    /** The situations left out because the model gives them no strength. */
    public long withoutStrength() {
        return withoutStrength;
    }

    /** Each design's β where φ·γg is {@code netFactor}. */
    public double[] betas(double netFactor) {
        return betas(design -> design.designKn(netFactor));
    }

    /** Each design's β under the demand given for it. */
    public double[] betas(ToDoubleFunction<Design> demandKn) {
        double[] betas = new double[designs.size()];
        for (int i = 0; i < betas.length; i++) {
            betas[i] = designs.get(i).beta(demandKn.applyAsDouble(designs.get(i).design()), tables.get(i));
        }
        return betas;
    }

    public BetaSpread spread(double netFactor) {
        return spread(betas(netFactor));
    }

    /** The spread of one value for each design. */
    public BetaSpread spread(double[] values) {
        return spread(values, value -> value);
    }

    /** The spread of one value for each design, whose mean is that of a function of the values. */
    public BetaSpread spread(double[] values, DoubleUnaryOperator averaged) {
        return BetaSpread.of(situations, values, averaged);
    }

    /** Half the 95% interval on the mean β. The walls share their draws, so their errors add up and do not cancel. */
    public double samplingError() {
        // Negated, so that of Turkstra's cases the largest counts.
        return -spread(designs.stream()
                        .mapToDouble(design -> -design.samplingError())
                        .toArray())
                .mean();
    }
}
