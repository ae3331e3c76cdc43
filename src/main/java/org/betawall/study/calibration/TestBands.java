package org.betawall.study.calibration;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.betawall.masonry.Grouting;
import org.betawall.masonry.ShearModel;
import org.betawall.study.Interval;
import org.betawall.study.curves.Bootstrap;
import org.betawall.study.curves.ResampledCurves;
import org.betawall.study.curves.Resamples;
import org.betawall.study.limitstate.Design;

/** How one model's β and factors would vary had other series of walls been tested. Not safe for many threads. */
final class TestBands {
    private final ModelCurves model;
    private final Bootstrap bootstrap;
    private final Map<Grouting, Optional<ResampledCurves>> resampled = new EnumMap<>(Grouting.class);

    TestBands(ModelCurves model, Bootstrap bootstrap) {
        this.model = model;
        this.bootstrap = bootstrap;
    }

    /** The mean β of each resample where the goal's factor has that value; none if these walls' error is not resampled. */
    double[] meanBetas(Grouting grouting, double factor) {
        return eachResample(
                grouting, factor, betas -> model.curves(grouting).spread(betas).mean());
    }

    /** Why the factor of these walls has no band, though an error behind it is fitted; empty if nothing stands in the way. */
    Optional<String> obstacle(Grouting grouting) {
        ShearModel designer = model.curves(grouting).model();
        return bootstrap
                .obstacle(designer, grouting)
                .or(() -> model.goal().isMatch() && model.goal().solvesFor(grouting)
                        ? bootstrap.obstacle(designer, Grouting.FULL)
                        : Optional.empty());
    }

    /**
     * The band on a factor, from the goal solved again for each resample. A matched target moves with the resample too. An
     * end is NaN if over 2.5% of the resamples are beyond the reach of any factor on that side.
     */
    Interval onFactor(Grouting grouting, double factor) {
        double[] targets = targets();
        int count = resampled(grouting).map(ResampledCurves::count).orElse(targets.length);
        if (count == 0 || obstacle(grouting).isPresent()) {
            return Interval.UNKNOWN;
        }
        IntFunction<DoubleFunction<double[]>> betasAt = betasAt(grouting);
        double[] factors = new double[count];
        for (int r = 0; r < count; r++) {
            double logFactor = new FactorSearch(
                            model.objective(grouting), model.line(grouting), betasAt.apply(r), FactorSearch.ROUGH)
                    .logFactor(targets.length == 0 ? model.target() : targets[r], StrictMath.log(factor));
            factors[r] = Double.isFinite(logFactor) ? StrictMath.exp(logFactor) : logFactor;
        }
        Interval band = Resamples.band(factors);
        return new Interval(
                Double.isFinite(band.low()) ? band.low() : Double.NaN,
                Double.isFinite(band.high()) ? band.high() : Double.NaN);
    }

    /** The target of each resample; none if it does not move. */
    private double[] targets() {
        if (!model.goal().isMatch()) {
            return new double[0];
        }
        return eachResample(Grouting.FULL, model.shownFactor(Grouting.FULL), model.objective(Grouting.FULL)::level);
    }

    private double[] eachResample(Grouting grouting, double factor, ToDoubleFunction<double[]> ofBetas) {
        return resampled(grouting)
                .map(curves -> {
                    double[] logDemands = logDemands(grouting, factor);
                    return IntStream.range(0, curves.count())
                            .mapToDouble(r -> ofBetas.applyAsDouble(curves.betas(r, logDemands, 0)))
                            .toArray();
                })
                .orElseGet(() -> new double[0]);
    }

    /** For each resample, each case's β given the factor's logarithm. */
    private IntFunction<DoubleFunction<double[]>> betasAt(Grouting grouting) {
        if (resampled(grouting).isEmpty()) {
            return r -> x -> model.betas(grouting, StrictMath.exp(x));
        }
        ResampledCurves curves = resampled(grouting).orElseThrow();
        if (model.curves(grouting).model().placesOwnFactors()) {
            return r -> x -> curves.betas(r, logDemands(grouting, StrictMath.exp(x)), 0);
        }
        // The factor multiplies every design strength, which spares a logarithm for each case.
        double[] logDemands = logDemands(grouting, 1);
        return r -> x -> curves.betas(r, logDemands, x);
    }

    private double[] logDemands(Grouting grouting, double factor) {
        ToDoubleFunction<Design> designKn = model.line(grouting).designKn(factor);
        return model.curves(grouting).values(design -> StrictMath.log(designKn.applyAsDouble(design)));
    }

    private Optional<ResampledCurves> resampled(Grouting grouting) {
        return resampled.computeIfAbsent(
                grouting,
                key -> Optional.of(model.curves(grouting))
                        .filter(curves -> !curves.designs().isEmpty())
                        .flatMap(bootstrap::of));
    }
}
