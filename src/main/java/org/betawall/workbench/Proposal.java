package org.betawall.workbench;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.betawall.io.Units;
import org.betawall.io.studyfile.Setting;
import org.betawall.io.toml.Section;
import org.betawall.study.WallStudy;

/** The comparison that the page offers for a study that has none: its first model against an equation that extends it. */
final class Proposal {
    private Proposal() {}

    /** The settings that add it to a study. */
    static List<Setting> settings(WallStudy study, Section tree, Units units) {
        String current = study.models().get(0).id();
        Set<String> taken = tree.sections("equations").stream()
                .map(equation -> equation.get("id", "a name").name().toLowerCase(Locale.ROOT))
                .collect(Collectors.toSet());
        String id = Stream.iterate("draft", name -> "new-" + name)
                .filter(name -> !taken.contains(name))
                .findFirst()
                .orElseThrow();
        String formula = "extends: " + current + "\n# Write only what changes, as in: phi = 0.75\n";
        formula = units == Units.US ? "units: us\n" + formula : formula;
        return Stream.of(
                        "equations." + id + ".formula=" + formula,
                        "compare.current.model=\"" + current + "\"",
                        "compare.proposals=[{ model = \"" + id + "\" }]")
                .map(Setting::parse)
                .toList();
    }
}
