package org.betawall.study;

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

/** Gauges walls by conditional sampling, at the study's first pair of factors, or the code's if it proposes none. */
final class WallGauge implements Gauge {
    private static final long LEAST_SAMPLES = 2048;
    private static final long SAMPLES_IN_ALL = 1 << 17;

    private final WallStudy study;

    /** A fixed count: a stopping rule would give each variant different draws. */
    private final Settings settings;

    WallGauge(WallStudy study) {
        this.study = study;
        study.goal().ifPresent(goal -> ModelSurvey.requireSolvable(study, goal));
        this.settings = study.settings()
                .withMethod(Method.CONDITIONAL)
                .withBetaTolerance(0)
                .withSamples(Math.max(LEAST_SAMPLES, SAMPLES_IN_ALL / study.situations()));
    }

    @Override
    public List<Reading> read(Study variant) {
        WallStudy walls = (WallStudy) variant.with(settings);
        Conditioning conditioning = new Conditioning(new Formulation(walls), 0);
        ToDoubleFunction<Design> demand =
                design -> design.checks(walls.factors()).get(0).demandKn();
        List<Reading> readings = new ArrayList<>();
        for (ShearModel model : walls.models()) {
            Optional<ModelSurvey> calibration = walls.goal().map(goal -> new ModelSurvey(conditioning, model, goal));
            Map<Grouting, Survey> surveys =
                    new TreeMap<>(calibration.map(ModelSurvey::surveys).orElse(Map.of()));
            ModelSurvey.byGrouting(walls)
                    .forEach((grouting, group) ->
                            surveys.computeIfAbsent(grouting, key -> Survey.of(conditioning, model, group, demand)));
            surveys.forEach((grouting, survey) -> {
                BetaSpread spread = survey.spread(survey.betas(demand));
                Optional<Design> governing =
                        spread.governing().map(situation -> Design.of(situation, walls.seriesSystem()));
                Factors factors = governing
                        .map(design -> design.checks(walls.factors()).get(0).factors())
                        .orElse(Factors.NONE);
                double factor = walls.goal()
                        .filter(goal -> ModelSurvey.solves(goal, grouting))
                        .map(goal -> calibration.orElseThrow().netFactor(survey)
                                / ModelSurvey.fixedFactor(walls.factors(), goal, grouting))
                        .orElse(Double.NaN);
                readings.add(new Reading(
                        new Sensitivity.Subject(model.id(), Optional.of(grouting), factors, spread.governing()),
                        spread.mean(),
                        factor,
                        governing.map(
                                design -> conditioning.formulation().limitState(design, demand.applyAsDouble(design))),
                        SurveyedDesign.onHeld(spread.min(), spread.max())));
            });
        }
        return readings;
    }

    @Override
    public Account account() {
        String note = "Beta is the weighted mean over the walls and combinations, by conditional sampling on the same "
                + Numbers.grouped(settings.budget().samples())
                + " draws for every variant. Importance factors and Sobol indices are those of the governing wall.";
        return Provenance.account(study, Provenance.errors(new Formulation(study)), List.of(note));
    }
}
