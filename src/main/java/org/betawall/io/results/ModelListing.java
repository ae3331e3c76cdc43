package org.betawall.io.results;

import java.util.List;
import org.betawall.formula.Definition;
import org.betawall.masonry.Legend;
import org.betawall.masonry.ShearModel;

/** A model written out for a reader. */
public final class ModelListing {
    private ModelListing() {}

    /** The model's text and then what it inherits, which together are an equation that a study can take. */
    public static String of(ShearModel model) {
        StringBuilder text = new StringBuilder(model.text().strip()).append('\n');
        List<Definition> inherited = model.inherited();
        if (!inherited.isEmpty()) {
            text.append("\n# What it inherits, in N, mm and MPa:\n");
            // Under "units: us" these lines would be read in other units, so they are shown as comments.
            String lead = model.isInUsUnits() ? "# " : "";
            inherited.forEach(
                    definition -> text.append(lead).append(line(definition)).append('\n'));
        }
        text.append("\n# Symbols:\n");
        (model.isInUsUnits() ? Legend.of(model) : Legend.ofWall(model))
                .forEach(entry -> text.append("# ").append(entry).append('\n'));
        return text.toString();
    }

    private static String line(Definition definition) {
        return definition.name()
                + (definition.unit().isEmpty() ? "" : " [" + definition.unit() + "]")
                + " = " + definition.text()
                + (definition.comment().isEmpty() ? "" : "  # " + definition.comment());
    }
}
