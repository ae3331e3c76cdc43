package org.betawall.study;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.betawall.input.InputException;
import org.betawall.masonry.Field;
import org.betawall.masonry.Grouting;
import org.betawall.masonry.Mode;
import org.betawall.masonry.ShearModel;
import org.betawall.masonry.Wall;
import org.betawall.random.Variable;

/** One model's surveys for a goal, and the β that the goal comes to. */
final class ModelSurvey {
    private final Conditioning conditioning;
    private final Goal goal;
    private final Map<Grouting, Survey> surveys = new EnumMap<>(Grouting.class);
    private final double target;

    ModelSurvey(Conditioning conditioning, ShearModel model, Goal goal) {
        this.conditioning = conditioning;
        this.goal = goal;
        Map<Grouting, List<WeightedWall>> walls =
                byGrouting(conditioning.formulation().study());
        if (goal.target() instanceof Goal.MatchFull match) {
            List<WeightedWall> full = walls.getOrDefault(Grouting.FULL, List.of());
            Survey reference = Survey.of(
                    conditioning,
                    model,
                    full.isEmpty() ? groutedTwins() : full,
                    design -> design.designKn(match.phi()));
            surveys.put(Grouting.FULL, reference);
            target = reference.spread(match.phi()).mean();
        } else {
            target = ((Goal.Beta) goal.target()).value();
        }
        walls.forEach((grouting, group) ->
                surveys.computeIfAbsent(grouting, key -> Survey.of(conditioning, model, group, this::pilot)));
    }

    static Map<Grouting, List<WeightedWall>> byGrouting(WallStudy study) {
        return study.walls().stream()
                .collect(Collectors.groupingBy(
                        wall -> wall.wall().grouting(), () -> new EnumMap<>(Grouting.class), Collectors.toList()));
    }

    /** Refuses a study on which the goal has no hold. */
    static void requireSolvable(WallStudy study, Goal goal) {
        for (WeightedWall wall : study.walls()) {
            if (wall.wall().factoredShearKn().isPresent()) {
                throw new InputException(
                        "wall " + wall.wall().id() + " gives factored_shear_kn, so its beta does not depend"
                                + " on the factors; a calibration needs walls that are loaded to their design strength");
            }
        }
        if (goal.solve() == Goal.Unknown.GAMMA_G && study.factors().phi().isEmpty()) {
            throw new InputException("solving for gamma_g needs a phi under [factors]");
        }
        if (byGrouting(study).keySet().stream().noneMatch(grouting -> solves(goal, grouting))) {
            throw new InputException("the study has no partially grouted wall, so there is nothing to solve for");
        }
    }

    /** Whether there is a factor to find for such walls; the others are shown for reference. */
    static boolean solves(Goal goal, Grouting grouting) {
        boolean isReference = goal.target() instanceof Goal.MatchFull && grouting == Grouting.FULL;
        return goal.solve() == Goal.Unknown.GAMMA_G ? grouting == Grouting.PARTIAL : !isReference;
    }

    /** The factor that is not solved for, by which the net factor is divided. */
    static double fixedFactor(FactorGrid grid, Goal goal, Grouting grouting) {
        if (goal.solve() == Goal.Unknown.GAMMA_G) {
            return grid.phi().get(0);
        }
        return grouting == Grouting.PARTIAL ? grid.gammaG().get(0) : 1;
    }

    Map<Grouting, Survey> surveys() {
        return surveys;
    }

    double target() {
        return target;
    }

    /** φ·γg for a survey, or NaN if the goal is out of reach. */
    double netFactor(Survey survey) {
        if (survey.designs().isEmpty() || Double.isNaN(target)) {
            return Double.NaN;
        }
        Design typical = survey.designs().get(0).design();
        return new FactorSearch(survey, goal).netFactor(target, pilot(typical) / typical.nominalKn());
    }

    /** About the demand under which a design has the target β. */
    private double pilot(Design design) {
        Formulation formulation = conditioning.formulation();
        Situation situation = design.situation();
        Variable error = formulation.error(situation).variable();
        double strength = formulation
                .study()
                .trueModel()
                .map(truth -> truth.nominalKn(Mode.SHEAR, design.factored()))
                .filter(kn -> kn > 0)
                .orElse(design.nominalKn());
        double score = Double.isNaN(target) ? 0 : -target;
        return Math.min(
                design.otherModesKn(),
                strength
                        * StrictMath.exp(conditioning
                                .table(error, situation.combination())
                                .roughInverse(score)));
    }

    /** What a study without fully grouted walls is matched to: its own walls, with every cell filled. */
    private List<WeightedWall> groutedTwins() {
        return conditioning.formulation().study().walls().stream()
                .map(weighted -> {
                    Wall wall = weighted.wall();
                    double thickness = wall.get(Field.THICKNESS);
                    Wall twin = wall.toBuilder()
                            .id(wall.id() + " (fully grouted)")
                            .grouting(Grouting.FULL)
                            .set(Field.SHEAR_THICKNESS, thickness)
                            .set(Field.NET_AREA, thickness * wall.get(Field.LENGTH))
                            .build();
                    return new WeightedWall(twin, weighted.weight());
                })
                .toList();
    }
}
