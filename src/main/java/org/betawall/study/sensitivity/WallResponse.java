package org.betawall.study.sensitivity;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.betawall.input.Numbers;
import org.betawall.masonry.Grouting;
import org.betawall.masonry.ShearModel;
import org.betawall.reliability.Method;
import org.betawall.study.Account;
import org.betawall.study.BetaSpread;
import org.betawall.study.Factors;
import org.betawall.study.Sensitivity;
import org.betawall.study.Settings;
import org.betawall.study.Study;
import org.betawall.study.WallStudy;
import org.betawall.study.calibration.ModelCurves;
import org.betawall.study.calibration.Solvable;
import org.betawall.study.curves.ReliabilityCurves;
import org.betawall.study.curves.ReliabilityIndex;
import org.betawall.study.limitstate.Conditioning;
import org.betawall.study.limitstate.Design;
import org.betawall.study.limitstate.Provenance;
import org.betawall.study.limitstate.WallLimitState;

/** Gauges walls by conditional sampling, at the study's first pair of factors, or the code's if it proposes none. */
final class WallResponse implements Response {
    private static final long LEAST_SAMPLES = 2048;
    private static final long SAMPLES_IN_ALL = 1 << 17;

    private final WallLimitState base;

    /** A fixed count: a stopping rule would give each variant different draws. */
    private final Settings settings;

    WallResponse(WallStudy study) {
        this.base = new WallLimitState(study);
        study.goal().ifPresent(goal -> Solvable.require(study, goal));
        this.settings = study.settings()
                .withMethod(Method.CONDITIONAL)
                .withBetaTolerance(0)
                .withSamples(Math.max(LEAST_SAMPLES, SAMPLES_IN_ALL / study.situations()));
    }

    @Override
    public List<Reading> read(Study variant) {
        WallStudy walls = (WallStudy) variant.with(settings);
        Conditioning conditioning = new Conditioning(base.variant(walls), 0);
        ToDoubleFunction<Design> demand =
                design -> design.checks(walls.factors()).get(0).demandKn();
        List<Reading> readings = new ArrayList<>();
        for (ShearModel model : walls.models()) {
            Optional<ModelCurves> calibration = walls.goal().map(goal -> ModelCurves.of(conditioning, model, goal));
            Map<Grouting, ReliabilityCurves> byGrouting =
                    new TreeMap<>(calibration.map(ModelCurves::byGrouting).orElse(Map.of()));
            walls.wallsByGrouting()
                    .forEach((grouting, group) -> byGrouting.computeIfAbsent(
                            grouting, key -> ReliabilityCurves.of(conditioning, model, group, demand)));
            byGrouting.forEach((grouting, curves) -> {
                BetaSpread spread = curves.spread(curves.betas(demand));
                Optional<Design> governing =
                        spread.governing().map(situation -> Design.of(situation, walls.seriesSystem()));
                Factors factors = governing
                        .map(design -> design.checks(walls.factors()).get(0).factors())
                        .orElse(Factors.NONE);
                double factor = walls.goal()
                        .filter(goal -> goal.solvesFor(grouting))
                        .map(goal -> calibration.orElseThrow().factor(grouting))
                        .orElse(Double.NaN);
                readings.add(new Reading(
                        new Sensitivity.Subject(model.id(), Optional.of(grouting), factors, spread.governing()),
                        spread.mean(),
                        factor,
                        governing.map(design -> conditioning.limitState().of(design, demand.applyAsDouble(design))),
                        ReliabilityIndex.warningOnClamped(spread.min(), spread.max())));
            });
        }
        return readings;
    }

    @Override
    public Account account() {
        String note = "Beta is the weighted mean over the walls and combinations, by conditional sampling on the same "
                + Numbers.grouped(settings.budget().samples())
                + " draws for every variant. Importance factors and Sobol indices are those of the governing wall.";
        return Provenance.account(base, Provenance.errors(base), List.of(note));
    }
}
