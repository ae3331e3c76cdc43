package org.betawall.masonry;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.betawall.input.InputException;
import org.betawall.input.Packed;
import org.betawall.input.Spelling;

/** The texts of the built-in models, and of the parts that they share. Each is read when it is first needed. */
final class ModelResources {
    static final List<String> IDS = text("index").lines().toList();

    private static final List<String> MODE_PARTS = List.of("block-flexure", "lever-flexure", "csa-modes", "nzs-modes");
    private static final Map<String, ModelText> PARTS = new ConcurrentHashMap<>();

    private ModelResources() {}

    static String text(String name) {
        return Packed.text(ModelResources.class, "models/" + name + ".txt");
    }

    /** The terms and defaults that every model starts from. */
    static ModelText common() {
        return part("common");
    }

    /** The design strength with one factor on masonry and another on steel. */
    static ModelText materialFactors() {
        return part("material-factors");
    }

    static ModelText usSymbols() {
        return part("us-symbols");
    }

    /** A part that a text may name after {@code uses:}. */
    static ModelText modes(String name) {
        if (!MODE_PARTS.contains(name)) {
            throw new InputException(Spelling.unknown("part", name, MODE_PARTS));
        }
        return part(name);
    }

    private static ModelText part(String name) {
        return PARTS.computeIfAbsent(name, unread -> new ModelText(text("parts/" + unread)));
    }
}
