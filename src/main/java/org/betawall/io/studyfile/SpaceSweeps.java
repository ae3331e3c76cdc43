package org.betawall.io.studyfile;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.betawall.input.Numbers;
import org.betawall.io.WallInput;
import org.betawall.io.toml.Section;
import org.betawall.io.toml.Value;
import org.betawall.masonry.Field;
import org.betawall.masonry.Unit;
import org.betawall.study.SensitivityPlan;
import org.betawall.study.Study;
import org.betawall.study.WallStudy;
import org.betawall.study.WeightedWall;
import org.betawall.study.sensitivity.StudyInputs;

/**
 * Sweeps a wall's field in a study that has design spaces. Each space is laid out again as if the file gave that value, so
 * that the fields which it works out from this one, and its {@code where}, follow.
 *
 * @param file the study's file
 * @param walls the walls that the file gave, those of its design spaces last
 */
record SpaceSweeps(Section file, List<WeightedWall> walls) {
    private static final String KEY = "design_space";

    /** The plan, with each sweep of a wall's field set to lay the design spaces out again. */
    SensitivityPlan attachTo(SensitivityPlan plan) {
        if (!file.has(KEY)) {
            return plan;
        }
        List<SensitivityPlan.Sweep> sweeps = plan.sweeps().stream()
                .map(sweep -> Field.withKey(sweep.input())
                        .map(field -> new SensitivityPlan.Sweep(
                                sweep.input(),
                                sweep.values(),
                                Optional.of((study, value) -> with(study, field, value))))
                        .orElse(sweep))
                .toList();
        return new SensitivityPlan(plan.biasStep(), plan.covStep(), sweeps);
    }

    /** Empty if a program has given the study other walls than the file's. */
    private Optional<Study> with(Study study, Field field, double value) {
        if (!(study instanceof WallStudy original) || !original.walls().equals(walls)) {
            return Optional.empty();
        }
        int listed = walls.size() - layOut(original, space -> space).size();
        List<WeightedWall> changed = new ArrayList<>(StudyInputs.withField(walls.subList(0, listed), field, value));
        changed.addAll(layOut(original, space -> with(space, field, value)));
        return Optional.of(original.toBuilder().walls(changed).build());
    }

    /** The space with the field in the unit that the space itself uses, so that its formulas read the number as typed. */
    private static Section with(Section space, Field field, double value) {
        for (Value given : space.values()) {
            Optional<Unit> unit = WallInput.field(given.key())
                    .filter(key -> key.field() == field)
                    .map(WallInput.FieldKey::unit);
            if (unit.isPresent()) {
                return space.with(
                        given.key(),
                        Double.parseDouble(Numbers.plain(field.unit().to(unit.get(), value))));
            }
        }
        return space.with(field.key(), value);
    }

    private List<WeightedWall> layOut(WallStudy study, UnaryOperator<Section> change) {
        List<Value> spaces = file.get(KEY, "a table").items().stream()
                .map(space -> space.holding(change.apply(space.section())))
                .toList();
        WallStudy.Builder builder = study.toBuilder();
        WallsReader.read(
                file.without(List.of("walls", "walls_file")).with(KEY, spaces),
                name -> Path.of(name.text()),
                note -> {},
                Sources.ofNoFile(),
                builder);
        return builder.build().walls();
    }
}
