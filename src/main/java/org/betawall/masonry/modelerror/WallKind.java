package org.betawall.masonry.modelerror;

import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.betawall.input.InputException;
import org.betawall.masonry.Field;
import org.betawall.masonry.Grouting;
import org.betawall.masonry.UnitType;
import org.betawall.masonry.Wall;
import org.betawall.masonry.WallTest;

/** What a test must have in common with a designed wall to count in a like-for-like fit. */
record WallKind(UnitType units, boolean horizontalSteel) {
    /**
     * The tests that are of the kind of some wall of their own grouting. A grouting of which there is no wall, such as
     * the baseline of a calibration, is compared with all the walls.
     */
    static List<WallTest> alike(List<WallTest> tests, List<Wall> walls) {
        if (walls.isEmpty()) {
            throw new InputException("like-for-like needs walls to compare the tests with, and none is given");
        }
        Set<WallKind> all = new HashSet<>();
        Map<Grouting, Set<WallKind>> byGroup = new EnumMap<>(Grouting.class);
        for (Wall wall : walls) {
            all.add(of(wall));
            byGroup.computeIfAbsent(wall.grouting().group(), group -> new HashSet<>())
                    .add(of(wall));
        }
        return tests.stream()
                .filter(test -> byGroup.getOrDefault(test.wall().grouting().group(), all)
                        .contains(of(test.wall())))
                .toList();
    }

    private static WallKind of(Wall wall) {
        return new WallKind(wall.unitType(), wall.get(Field.HORIZONTAL_AREA) + wall.get(Field.JOINT_AREA) > 0);
    }
}
