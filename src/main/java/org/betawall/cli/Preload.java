package org.betawall.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.betawall.column.Kernels;
import org.betawall.io.studyfile.StudySource;
import org.betawall.masonry.ShearModels;
import org.betawall.masonry.WallTests;
import org.betawall.question.Question;
import org.betawall.study.Settings;

/**
 * Parses the study, warms up the vector kernels, and reads the bundled tests and a model, on another core while the arguments
 * are parsed, where a glance at the command shows that it will use them. A wrong guess costs only time, since whatever is
 * needed is read on first use.
 */
final class Preload {
    private static final Set<String> ON_TESTS = Set.of("assess", "fit", "tests");

    // These patterns are compiled where they are used, which is on the other core.
    private static final String GENERAL = "(?m)^\\h*+limit_state\\h*+=";
    private static final String OWN_ERRORS = "(?m)^\\h*+(tests_file|full|partial)\\h*+=";
    private static final String CRUDE = "method\\W++crude";
    private static final String SAMPLES = "samples[ =]++(\\d[\\d_]*+(\\.\\d++)?(e\\d{1,2})?)";
    private static final int GLANCE = 1 << 16;

    /** For a caller that has nothing read ahead. */
    static final Preload NONE = new Preload(List.of());

    /** Whichever thread comes to it first runs it. */
    private final FutureTask<Optional<StudySource>> parsed;

    private Preload(List<String> words) {
        this.parsed = new FutureTask<>(() ->
                Question.askedBy(words).flatMap(question -> studyFile(words)).map(StudySource::of));
    }

    /** What a command is expected to read. */
    enum Need {
        NOTHING,
        MODELS,
        MODELS_AND_TESTS
    }

    static Preload start(String... arguments) {
        List<String> words = List.of(arguments);
        Preload preload = new Preload(words);
        Thread thread = new Thread(
                () -> {
                    String study = glance(words);
                    Kernels.expectCrudeSampling(crudeSamples(words, study));
                    preload.parsed.run();
                    Need need = need(words, study);
                    if (need == Need.MODELS_AND_TESTS) {
                        WallTests.dillon();
                    }
                    if (need != Need.NOTHING) {
                        ShearModels.builtIn().get("msjc-2013");
                    }
                },
                "betawall-preload");
        thread.setDaemon(true);
        thread.start();
        return preload;
    }

    /** The study in a file, which is read now unless it was read ahead without a fault. */
    StudySource source(Path file) {
        return readAhead().filter(source -> source.file().equals(file)).orElseGet(() -> StudySource.of(file));
    }

    private Optional<StudySource> readAhead() {
        parsed.run();
        try {
            return parsed.get();
        } catch (ExecutionException refused) {
            // The command reads the file itself, and says why.
            return Optional.empty();
        } catch (InterruptedException stop) {
            Thread.currentThread().interrupt();
            return Optional.empty();
        }
    }

    static Need need(List<String> words, String study) {
        if (words.isEmpty() || words.contains("--help") || words.contains("-h")) {
            return Need.NOTHING;
        }
        if (ON_TESTS.contains(words.get(0))) {
            boolean namesOthers = words.size() > 1
                    && !words.get(1).startsWith("-")
                    && !words.get(1).startsWith("dillon");
            return namesOthers ? Need.MODELS : Need.MODELS_AND_TESTS;
        }
        if (words.get(0).equals("strength")) {
            return Need.MODELS;
        }
        return ofStudy(study);
    }

    /** About how many crude samples a command will draw of each case. */
    static double crudeSamples(List<String> words, String study) {
        if (words.isEmpty() || !words.get(0).equals("run")) {
            return 0;
        }
        String text = String.join(" ", words) + "\n" + study;
        if (!Pattern.compile(CRUDE).matcher(text).find()) {
            return 0;
        }
        Matcher samples = Pattern.compile(SAMPLES).matcher(text);
        return samples.find()
                ? Double.parseDouble(samples.group(1).replace("_", ""))
                : (double) Settings.DEFAULT.budget().samples();
    }

    /** The head of the study that a command names; empty if it names none. */
    static String glance(List<String> words) {
        return studyFile(words).map(Preload::head).orElse("");
    }

    /** A pipe is left alone, since it can be read only once. */
    private static Optional<Path> studyFile(List<String> words) {
        for (String word : words) {
            if (word.endsWith(".toml")) {
                try {
                    return Optional.of(Path.of(word)).filter(Files::isRegularFile);
                } catch (InvalidPathException noSuchFile) {
                    break;
                }
            }
        }
        return Optional.empty();
    }

    private static Need ofStudy(String text) {
        if (text.isEmpty() || Pattern.compile(GENERAL).matcher(text).find()) {
            return Need.NOTHING;
        }
        return Pattern.compile(OWN_ERRORS).matcher(text).find() ? Need.MODELS : Need.MODELS_AND_TESTS;
    }

    private static String head(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(GLANCE), StandardCharsets.ISO_8859_1);
        } catch (IOException unreadable) {
            // The command itself says why.
            return "";
        }
    }
}
