package org.betawall.io.checkpoint;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.betawall.masonry.Field;
import org.betawall.masonry.Mode;
import org.betawall.masonry.ShearModel;
import org.betawall.random.Variable;
import org.betawall.study.Assumption;
import org.betawall.study.Simulation;
import org.betawall.study.Study;
import org.betawall.study.WallStudy;

/**
 * A checkpoint of format 1 that belongs to a simulation. Its pieces carry no digest, so each is judged by comparing the
 * {@link Release} with today's betawall.
 *
 * @param correction one that touches every piece, in words
 * @param isCertain false where a correction has made the released fingerprint impossible to work out
 */
record Format1(Simulation simulation, Optional<String> correction, boolean isCertain) {
    /** Empty if the fingerprint is that of another study. */
    static Optional<Format1> recognise(Simulation simulation, byte[] fingerprint, Release release) {
        Study study = simulation.study();
        if (matches(study, simulation, fingerprint)) {
            return Optional.of(new Format1(simulation, correction(study, release), true));
        }
        if (!(study instanceof WallStudy walls)) {
            return Optional.empty();
        }
        if (without(walls, release.variablesAdded()).stream().anyMatch(old -> matches(old, simulation, fingerprint))) {
            return Optional.of(
                    new Format1(simulation, Optional.of("a preset of materials has gained a variable"), true));
        }
        return correctionToFingerprint(walls, simulation, release)
                .map(cause -> new Format1(simulation, Optional.of(cause), false));
    }

    /** Copies the pieces that still hold, and returns what the user should know of the others. */
    Optional<String> copy(Journal old, Journal journal, BatchDigests digests) throws IOException {
        Map<Integer, Optional<String>> byBatch = new HashMap<>();
        Set<String> causes = new LinkedHashSet<>();
        int pieces = 0;
        int dropped = 0;
        for (Optional<byte[]> record = old.read(); record.isPresent(); record = old.read()) {
            Piece piece = Piece.of(record.get());
            byte[] result = Arrays.copyOfRange(record.get(), Piece.BYTES, record.get().length);
            Optional<String> cause = correction.or(() -> byBatch.computeIfAbsent(
                    piece.batch(), batch -> Format1Batch.correction(simulation, batch, result)));
            pieces++;
            if (cause.isPresent()) {
                causes.add(cause.get());
                dropped++;
            } else {
                journal.append(piece.record(digests.of(piece.batch()), result));
            }
        }
        return dropped == 0
                ? Optional.empty()
                : Optional.of(dropped + " of its " + pieces
                        + " pieces must be worked out again, because since it was written "
                        + String.join(", and ", causes) + ".");
    }

    /** The stored title is lost in the hash, so the only other that can be tried is none. */
    private static boolean matches(Study study, Simulation simulation, byte[] fingerprint) {
        return Stream.of(study.title(), "")
                .anyMatch(title ->
                        Arrays.equals(fingerprint, Format1Fingerprint.of(title, study, simulation.modelErrors())));
    }

    /** The study, and the study without each choice of these variables; its author may have stated some of them. */
    private static List<WallStudy> without(WallStudy study, Set<Field> added) {
        List<WallStudy> choices = new ArrayList<>(List.of(study));
        for (Field field : added) {
            for (WallStudy choice : List.copyOf(choices)) {
                Map<Field, Variable> fewer = new HashMap<>(choice.variables());
                if (fewer.remove(field) != null) {
                    choices.add(choice.toBuilder().variables(fewer).build());
                }
            }
        }
        return choices;
    }

    /** A correction to what the fingerprint does not cover. */
    private static Optional<String> correction(Study study, Release release) {
        if (!release.couldState(study)) {
            return Optional.of("the study has gained a setting");
        }
        if (!release.changed(BatchDigests.samplers(study)).isEmpty()) {
            return Optional.of("the sampler has changed");
        }
        if (study instanceof WallStudy walls) {
            List<String> changed = new ArrayList<>(release.changed(FormulaDigest.of(walls)));
            // The fingerprint covers the user's own equations whole, as the release read them.
            changed.removeAll(Format1Equations.unchanged(walls));
            return changed.stream().findFirst().map(key -> "the formula " + key + " has changed");
        }
        return Optional.empty();
    }

    /** A correction to what the fingerprint covers of this study: fitted figures, inherited terms or presets. */
    private static Optional<String> correctionToFingerprint(WallStudy study, Simulation simulation, Release release) {
        for (ShearModel model : Stream.concat(study.models().stream(), study.trueModel().stream())
                .toList()) {
            if (!model.isBuiltIn() && !release.hadTermsOf(Format1Equations.asReleased(model))) {
                return Optional.of("the model that " + model.id() + " extends has changed");
            }
            boolean fitted = simulation.modelErrors().stream()
                    .anyMatch(error -> error.fit().isPresent() && error.model().equals(model.id()));
            if (fitted
                    && model.isBuiltIn()
                    && !release.changed(FormulaDigest.of(model, List.of(Mode.SHEAR)))
                            .isEmpty()) {
                return Optional.of("the formula " + FormulaDigest.key(model, Mode.SHEAR) + " has changed");
            }
            if (fitted && study.modelErrors().ownTests().isEmpty() && !release.hadBundledTests()) {
                return Optional.of("the bundled tests have changed");
            }
        }
        boolean usesPresets = study.assumptions().stream().anyMatch(one -> one.status() != Assumption.Status.GIVEN);
        return usesPresets && release.hadOtherPresets() ? Optional.of("a preset has changed") : Optional.empty();
    }
}
