package org.betawall.io.checkpoint;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.betawall.input.InputException;
import org.betawall.masonry.Mode;
import org.betawall.masonry.ShearModel;
import org.betawall.masonry.ShearModels;
import org.betawall.study.WallStudy;

/**
 * A user's equation as the release read it. Format 1 hashes all that an equation inherits, and three built-in models have
 * since gained a sliding rule. An equation that extends one of them is laid over that model's released text instead.
 */
final class Format1Equations {
    private static final Pattern EXTENDS = Pattern.compile("(?im)^\\h*extends\\h*:\\h*([^#\\r\\n]*[^#\\s])");
    private static final String RELEASED = "released ";
    private static final Map<String, String> RELEASED_TEXTS = Map.of(
            "tms-402-16", "extends: msjc-2013",
            "tms-402-22", "extends: msjc-2013\ngamma_g = if(partial, 0.70, 1)",
            "csa-s304-14", "extends: csa-s304-2004");

    private Format1Equations() {}

    /** The equation over its parent's released text; the equation itself if that text is today's. */
    static ShearModel asReleased(ShearModel equation) {
        Matcher heading = EXTENDS.matcher(equation.text());
        String parent = heading.find() ? heading.group(1).toLowerCase(Locale.ROOT) : "";
        String released = RELEASED_TEXTS.get(parent);
        if (released == null) {
            return equation;
        }
        try {
            return ShearModels.builtIn()
                    .with(RELEASED + parent, released)
                    .with(equation.id(), heading.replaceFirst("extends: " + RELEASED + parent))
                    .get(equation.id());
        } catch (InputException readsNewTerms) {
            // The release would have refused this equation, so none of its checkpoints is of this study.
            return equation;
        }
    }

    /** The keys of {@link FormulaDigest} under which the study's own equations mean today what they meant then. */
    static List<String> unchanged(WallStudy study) {
        List<String> keys = new ArrayList<>();
        for (ShearModel equation : Format1Fingerprint.equations(study)) {
            Map<String, String> then = FormulaDigest.of(asReleased(equation), List.of(Mode.values()));
            FormulaDigest.of(equation, List.of(Mode.values())).forEach((key, digest) -> {
                if (digest.equals(then.get(key))) {
                    keys.add(key);
                }
            });
        }
        return keys;
    }
}
