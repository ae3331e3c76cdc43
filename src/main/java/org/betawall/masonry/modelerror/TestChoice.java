package org.betawall.masonry.modelerror;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleFunction;
import org.betawall.masonry.FitMethod;
import org.betawall.masonry.FitMethod.LowerBound;
import org.betawall.masonry.Grouting;
import org.betawall.masonry.Prediction;
import org.betawall.masonry.TestCorrections;
import org.betawall.masonry.Wall;
import org.betawall.masonry.WallTest;

/** Chooses the tests that a method uses, and runs one model on them. No wall is run twice. Thread-safe. */
final class TestChoice {
    private final String model;
    private final ToDoubleFunction<WallTest> strengthKn;
    private final boolean tallPrism;
    private final List<WallTest> tests;
    private final List<Wall> studyWalls;
    private final Map<WallTest, Prediction> predictions = new ConcurrentHashMap<>();

    /** {@code tallPrism} says that the model's code defines f'm on a prism five thicknesses high. */
    TestChoice(
            String model,
            ToDoubleFunction<WallTest> strengthKn,
            boolean tallPrism,
            List<WallTest> tests,
            List<Wall> studyWalls) {
        this.model = model;
        this.strengthKn = strengthKn;
        this.tallPrism = tallPrism;
        this.tests = List.copyOf(tests);
        this.studyWalls = List.copyOf(studyWalls);
    }

    List<WallTest> tests() {
        return tests;
    }

    GroupTests of(FitMethod method, Grouting group) {
        List<String> notes = new ArrayList<>();
        List<WallTest> kept = tests.stream()
                .filter(test -> test.wall().grouting().group() == group)
                .toList();
        if (!method.disputed()) {
            kept = undisputed(kept, notes);
        }
        if (method.likeForLike()) {
            kept = likeTheStudy(kept, group, notes);
        }
        boolean converted = tallPrism && method.codePrism();
        if (converted) {
            notes.add("The tests' f'm is multiplied by 0.82, since " + model
                    + " takes it on a prism five thicknesses high.");
        }
        List<Prediction> all = new ArrayList<>();
        List<TestRatio> ratios = new ArrayList<>();
        for (WallTest test : kept) {
            Prediction prediction = predictions.computeIfAbsent(
                    converted ? TestCorrections.onTallPrism(test) : test,
                    each -> new Prediction(each, strengthKn.applyAsDouble(each)));
            all.add(prediction);
            if (prediction.hasStrength()) {
                ratios.add(new TestRatio(prediction, LowerBounds.isBound(test, method.lowerBounds())));
            }
        }
        noteModes(method.lowerBounds(), kept, group, notes);
        return new GroupTests(model, group, ratios, all, notes);
    }

    private List<WallTest> undisputed(List<WallTest> group, List<String> notes) {
        List<WallTest> kept = group.stream().filter(test -> !test.disputed()).toList();
        if (kept.size() < group.size()) {
            notes.add("Left out as disputed: " + (group.size() - kept.size()) + " of the " + group.size() + " "
                    + GroupTests.words(group.get(0).wall().grouting()) + " tests.");
        } else if (tests.stream().noneMatch(WallTest::disputed)) {
            notes.add("No test is marked as disputed, so none is left out for that.");
        }
        return kept;
    }

    private List<WallTest> likeTheStudy(List<WallTest> tested, Grouting group, List<String> notes) {
        List<WallTest> kept = WallKind.alike(tested, studyWalls);
        notes.add("Like the study's walls in unit type and in having horizontal steel: " + kept.size() + " of the "
                + tested.size() + " " + GroupTests.words(group) + " tests.");
        return kept;
    }

    /** Says how failure modes were read wherever they are missing, or are not the words of the bundled tests. */
    private static void noteModes(Set<LowerBound> kinds, List<WallTest> kept, Grouting group, List<String> notes) {
        if (!kinds.contains(LowerBound.NO_SHEAR) && !kinds.contains(LowerBound.MIXED)) {
            return;
        }
        long silent = kept.stream().filter(test -> !LowerBounds.givesMode(test)).count();
        if (silent > 0) {
            notes.add("No failure mode is given for " + silent + " of the " + kept.size() + " "
                    + GroupTests.words(group) + " tests, so they are taken to have failed in shear.");
        }
        Map<String, String> readings = new TreeMap<>();
        for (WallTest test : kept) {
            String mode = LowerBounds.mode(test);
            if (LowerBounds.givesMode(test) && !mode.matches("((shear|flexure|sliding)-?)+")) {
                readings.put(mode, "\"" + mode + "\" as " + reading(test));
            }
        }
        if (!readings.isEmpty()) {
            notes.add("Failure modes are read thus: " + String.join(", ", readings.values()) + ".");
        }
    }

    private static String reading(WallTest test) {
        if (LowerBounds.isBound(test, Set.of(LowerBound.NO_SHEAR))) {
            return "not shear";
        }
        return LowerBounds.isBound(test, Set.of(LowerBound.MIXED)) ? "mixed" : "shear";
    }
}
