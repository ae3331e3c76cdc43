package org.betawall.io.results;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.List;
import java.util.stream.Stream;
import org.betawall.io.Units;
import org.betawall.masonry.WallTests;
import org.betawall.study.Simulation;
import org.betawall.study.WallStudy;
import org.betawall.study.WeightedWall;

/** Tells studies apart by what decides their results, so that comments, layout and the file's name do not count. */
public final class Fingerprint {
    private Fingerprint() {}

    /** A SHA-256 digest. */
    public static byte[] of(Simulation simulation) throws IOException {
        MessageDigest digest;
        try {
            digest = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JDK has SHA-256", e);
        }
        JsonFile json = new JsonFile(new OutputStreamWriter(
                new DigestOutputStream(OutputStream.nullOutputStream(), digest), StandardCharsets.UTF_8));
        json.field("study", StudyTree.of(simulation.study(), simulation.modelErrors(), Units.SI));
        if (simulation.study() instanceof WallStudy study) {
            // A model may inherit its terms from an equation that the study does not run.
            json.field(
                    "terms",
                    Stream.concat(study.models().stream(), study.trueModel().stream())
                            .filter(model -> !model.isBuiltIn())
                            .flatMap(model -> model.inherited().stream().map(term -> term.name() + "=" + term.text()))
                            .toList());
            json.field(
                    "tests",
                    study.modelErrors().ownTests().map(WallTests::tests).orElse(List.of()).stream()
                            .map(test -> List.of(
                                    test.testKn(),
                                    test.series(),
                                    StudyTree.wall(new WeightedWall(test.wall(), 1), Units.SI)))
                            .toList());
        }
        json.finish();
        return digest.digest();
    }
}
