package org.betawall.study;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.betawall.masonry.Grouting;
import org.betawall.masonry.ShearModel;
import org.betawall.random.Variable;
import org.betawall.reliability.conditional.Conditional;
import org.betawall.reliability.conditional.Fragility;

/** The walls of one grouting as one model designs them, sampled once, so that β under any factor costs next to nothing. */
final class Survey {
    /** Samples are cheap while the situations are few, so together they get at least this many. */
    private static final long LEAST_SAMPLES_IN_ALL = 1 << 18;

    private final Conditioning conditioning;
    private final ShearModel model;
    private final Grouting grouting;
    private final List<SurveyedDesign> designs;
    private final List<Fragility> tables;
    private final long withoutStrength;

    private Survey(
            Conditioning conditioning,
            ShearModel model,
            Grouting grouting,
            List<SurveyedDesign> designs,
            List<Fragility> tables,
            long withoutStrength) {
        this.conditioning = conditioning;
        this.model = model;
        this.grouting = grouting;
        this.designs = designs;
        this.tables = tables;
        this.withoutStrength = withoutStrength;
    }

    /** Surveys walls of one grouting, each near the demand that {@code pilot} expects for it. */
    static Survey of(
            Conditioning conditioning, ShearModel model, List<WeightedWall> walls, ToDoubleFunction<Design> pilot) {
        Formulation formulation = conditioning.formulation();
        List<Situation> situations = formulation.situations(walls, List.of(model));
        long least = Math.max(Conditional.LEAST_SAMPLES, LEAST_SAMPLES_IN_ALL / situations.size());
        List<SurveyedDesign> designs = situations.parallelStream()
                .map(situation -> Design.of(situation, formulation.study().seriesSystem()))
                .filter(design -> design.designKn(1) > 0)
                .map(design -> SurveyedDesign.near(conditioning, design, pilot.applyAsDouble(design), least))
                .toList();
        List<Fragility> tables = designs.stream().map(SurveyedDesign::fragility).toList();
        return new Survey(
                conditioning,
                model,
                walls.get(0).wall().grouting(),
                designs,
                tables,
                situations.size() - designs.size());
    }

    /** The same samples under another model error. */
    Survey with(Variable error) {
        IdentityHashMap<Combination, Fragility> known = new IdentityHashMap<>();
        List<Fragility> others = designs.stream()
                .map(design -> known.computeIfAbsent(
                        design.design().situation().combination(),
                        combination -> conditioning.table(error, combination)))
                .toList();
        return new Survey(conditioning, model, grouting, designs, others, withoutStrength);
    }

    ShearModel model() {
        return model;
    }

    Grouting grouting() {
        return grouting;
    }

    List<SurveyedDesign> designs() {
        return designs;
    }

    /** The situations left out because the model gives them no strength. */
    long withoutStrength() {
        return withoutStrength;
    }

    /** Of each design, where φ·γg is {@code netFactor}. */
    double[] betas(double netFactor) {
        return betas(design -> design.designKn(netFactor));
    }

    /** Of each design, under the demand given for it. */
    double[] betas(ToDoubleFunction<Design> demandKn) {
        double[] betas = new double[designs.size()];
        for (int i = 0; i < betas.length; i++) {
            betas[i] = designs.get(i).beta(demandKn.applyAsDouble(designs.get(i).design()), tables.get(i));
        }
        return betas;
    }

    BetaSpread spread(double netFactor) {
        return spread(betas(netFactor));
    }

    /** Of a value for each design. */
    BetaSpread spread(double[] values) {
        return spread(values, value -> value);
    }

    /** The same, with the mean taken of a function of the values. */
    BetaSpread spread(double[] values, DoubleUnaryOperator averaged) {
        BetaSpread.Gatherer gatherer = new BetaSpread.Gatherer(averaged);
        for (int i = 0; i < values.length; i++) {
            gatherer.add(designs.get(i).design().situation(), values[i]);
        }
        return gatherer.spread();
    }

    /** On the mean β. The walls share their draws, so their errors are taken to add up and not to cancel. */
    double samplingError() {
        // Negated, so that of Turkstra's cases the largest counts.
        return -spread(designs.stream()
                        .mapToDouble(design -> -design.samplingError())
                        .toArray())
                .mean();
    }
}
