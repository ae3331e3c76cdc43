package org.betawall.io.checkpoint;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.betawall.masonry.Field;
import org.betawall.masonry.Grouting;
import org.betawall.masonry.Mode;
import org.betawall.masonry.ShearModel;
import org.betawall.masonry.Wall;
import org.betawall.reliability.Method;
import org.betawall.study.Cell;
import org.betawall.study.Combination;
import org.betawall.study.Simulation;
import org.betawall.study.Solution;
import org.betawall.study.WallStudy;
import org.betawall.study.WeightedWall;

/**
 * Compares a batch with what it was under format 1: its walls, the shear that each is checked under, and its warnings.
 * The release's rules for the first two are frozen here, and never change.
 */
final class Format1Batch {
    /** The same product taken in another order may differ by this share. */
    private static final double ROUNDING = 1e-13;

    private Format1Batch() {}

    /** What has changed for this batch, in words, given the stored result of any of its pieces. */
    static Optional<String> correction(Simulation simulation, int batch, byte[] result) {
        List<Cell> cells = batch < simulation.batches() ? simulation.outline(batch) : List.of();
        if (simulation.study() instanceof WallStudy study && !hasDemands(cells, demands(study, batch))) {
            return Optional.of("the design strengths have changed");
        }
        if (BatchDigests.storesSolutions(simulation.study()) && !hasWarnings(cells, SolutionBytes.read(result))) {
            return Optional.of("the warnings may have changed");
        }
        return Optional.empty();
    }

    private static boolean hasDemands(List<Cell> cells, List<Double> demands) {
        return cells.size() == demands.size()
                && IntStream.range(0, cells.size())
                        .allMatch(i -> Math.abs(cells.get(i).check().demandKn() - demands.get(i))
                                <= ROUNDING * demands.get(i));
    }

    /** Only sampling could show that an estimator's own words are still the same, so a piece that has any is not kept. */
    private static boolean hasWarnings(List<Cell> cells, Solution stored) {
        List<List<String>> today =
                cells.stream().map(cell -> cell.estimate().warnings()).toList();
        return stored.note().isEmpty()
                && today.equals(stored.outcomes().stream()
                        .map(outcome -> outcome.estimate().warnings())
                        .toList());
    }

    private static List<Double> demands(WallStudy study, int batch) {
        int size = wallsPerBatch(study);
        List<Double> demands = new ArrayList<>();
        for (WeightedWall wall :
                study.walls().stream().skip((long) batch * size).limit(size).toList()) {
            for (ShearModel model : study.models()) {
                for (Combination combination : study.combinations()) {
                    double axialKn = wall.wall().get(Field.AXIAL_LOAD) * combination.factoredAxial();
                    demands.addAll(demands(study, model, wall.wall().with(Field.AXIAL_LOAD, axialKn)));
                }
            }
        }
        return demands;
    }

    private static List<Double> demands(WallStudy study, ShearModel model, Wall factored) {
        double nominalKn = model.nominalKn(Mode.SHEAR, factored);
        List<Double> shearKn = new ArrayList<>();
        study.factors().pairs(factored.grouting()).forEach(pair -> shearKn.add(pair.phi() * pair.gammaG() * nominalKn));
        if (study.factors().code()) {
            shearKn.add(model.designKn(Mode.SHEAR, factored));
        }
        double otherModesKn = model.modes().stream()
                .filter(mode -> study.seriesSystem() && mode != Mode.SHEAR)
                .mapToDouble(mode -> model.designKn(mode, factored))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
        return shearKn.stream()
                .map(kn -> factored.factoredShearKn().orElse(Math.min(kn, otherModesKn)))
                .toList();
    }

    private static int wallsPerBatch(WallStudy study) {
        long cases = (long) study.models().size() * study.combinations().size();
        long cellsPerWall = cases * (study.factors().pairs(Grouting.PARTIAL).size() + 1);
        boolean sharesSamples = List.of(Method.CRUDE, Method.CONDITIONAL, Method.AUTO)
                .contains(study.settings().method());
        return (int) Math.max(1, Math.min(1024 / cases, (sharesSamples ? 50_000 : 64) / cellsPerWall));
    }
}
