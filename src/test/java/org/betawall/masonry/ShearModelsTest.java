package org.betawall.masonry;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ShearModelsTest {
    @Test
    void everyBuiltInModelGivesAReinforcedWallSomeStrength() {
        Wall wall = Wall.builder("w")
                .set(Field.HEIGHT, 2400)
                .set(Field.LENGTH, 3000)
                .set(Field.THICKNESS, 190)
                .set(Field.FM, 14)
                .set(Field.END_AREA, 400)
                .set(Field.HORIZONTAL_AREA, 200)
                .build();
        assertThat(ShearModels.builtIn().all())
                .hasSize(38)
                .allSatisfy(model -> assertThat(model.strength(wall).designKn()).isPositive());
    }
}
