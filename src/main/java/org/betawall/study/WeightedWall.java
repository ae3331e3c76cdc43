package org.betawall.study;

import org.betawall.input.Require;
import org.betawall.masonry.Wall;

/** A wall, and how common it is beside the study's others. */
public record WeightedWall(Wall wall, double weight) {
    /**
     * Checks the weight.
     *
     * @throws org.betawall.input.ValueException unless it is above 0
     */
    public WeightedWall {
        Require.positive("weight", weight);
    }
}
