package org.betawall.masonry;

import java.util.List;

/** The walls and models that the tests of the models name. */
final class VariedWalls {
    static final List<Wall> ALL = BundledRow.read("varied-walls.csv").stream()
            .map(row -> row.wall().build())
            .toList();

    private VariedWalls() {}

    static Wall wall(String id) {
        return ALL.stream().filter(wall -> wall.id().equals(id)).findFirst().orElseThrow();
    }

    /** One of Dillon's walls, with the prism strength that he tabulates. */
    static Wall asTabulated(String id) {
        Wall wall = dillon(id);
        return wall.with(Field.FM, wall.get(Field.FM) * WallTests.TALL_PRISM);
    }

    static Wall dillon(String id) {
        return WallTests.dillon().tests().stream()
                .map(WallTest::wall)
                .filter(wall -> wall.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    static ShearModel model(String id) {
        return ShearModels.builtIn().get(id);
    }
}
