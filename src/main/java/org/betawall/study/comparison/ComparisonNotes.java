package org.betawall.study.comparison;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.betawall.input.Words;
import org.betawall.masonry.Mode;
import org.betawall.masonry.ShearModel;
import org.betawall.study.Provision;
import org.betawall.study.WallStudy;
import org.betawall.study.limitstate.Design;

/** What a comparison makes of the parts of a study that it cannot take as they stand. */
final class ComparisonNotes {
    private ComparisonNotes() {}

    static List<String> of(WallStudy study, Yardstick yardstick) {
        Set<String> notes = new LinkedHashSet<>();
        if (study.seriesSystem()) {
            notes.add(onOtherModes(RealStrength.inOtherModes(study)));
        }
        if (study.goal().isPresent() && yardstick.goal().isEmpty()) {
            notes.add("The study has no fully grouted wall to match, so the provisions are judged with no target.");
        }
        for (Provision provision : study.provisions()) {
            ShearModel model = provision.model();
            Design.noteOnPhi(study, model, provision.constants().keySet()).ifPresent(notes::add);
            provision.constants().keySet().stream()
                    .filter(name -> !study.seriesSystem() && !model.designReads(Mode.SHEAR, name))
                    .forEach(
                            name -> notes.add(
                                    "The " + name + " of " + model.id()
                                            + " has no effect: it acts in sliding or flexure, which count only under series_system = true."));
        }
        return List.copyOf(notes);
    }

    private static String onOtherModes(ShearModel model) {
        List<String> modes = model.modes().stream().skip(1).map(Words::of).toList();
        if (modes.isEmpty()) {
            return "No compared equation checks sliding or flexure, so diagonal shear alone counts.";
        }
        return "Under every provision, the real strength in " + String.join(" and in ", modes) + " is that of "
                + model.id() + ".";
    }
}
