package org.betawall.study.calibration;

import java.util.List;
import org.betawall.masonry.Field;
import org.betawall.masonry.Grouting;
import org.betawall.masonry.Wall;
import org.betawall.study.WallStudy;
import org.betawall.study.WeightedWall;

/** The fully grouted walls whose β a match aims at. */
final class ReferenceWalls {
    private ReferenceWalls() {}

    /** The study's fully grouted walls; or, if it has none, its own walls with every cell filled. */
    static List<WeightedWall> of(WallStudy study) {
        List<WeightedWall> full = study.wallsByGrouting().get(Grouting.FULL);
        return full != null
                ? full
                : study.walls().stream().map(ReferenceWalls::filled).toList();
    }

    private static WeightedWall filled(WeightedWall weighted) {
        Wall wall = weighted.wall();
        double thickness = wall.get(Field.THICKNESS);
        Wall twin = wall.toBuilder()
                .id(wall.id() + " (fully grouted)")
                .grouting(Grouting.FULL)
                .set(Field.SHEAR_THICKNESS, thickness)
                .set(Field.NET_AREA, thickness * wall.get(Field.LENGTH))
                .build();
        return new WeightedWall(twin, weighted.weight());
    }
}
