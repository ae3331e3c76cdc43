package org.betawall.study;

import java.util.List;

/** A question about reliability: of walls, or of any limit state. */
public sealed interface Study permits WallStudy, GeneralStudy {
    String title();

    Settings settings();

    /** Where its statistics come from, as far as it says. */
    List<Assumption> assumptions();

    SensitivityPlan sensitivity();

    Study with(Settings settings);
}
