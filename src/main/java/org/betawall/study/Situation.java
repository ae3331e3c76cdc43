package org.betawall.study;

import org.betawall.masonry.ShearModel;
import org.betawall.masonry.Wall;

/**
 * One wall, designed by one model, under one load combination.
 *
 * @param weight the wall's times the combination's
 */
public record Situation(Wall wall, ShearModel model, Combination combination, double weight) {
    /** Whether the two are Turkstra's cases of one combination, on one wall and model, so that only the worse counts. */
    public boolean isRivalOf(Situation other) {
        return !combination.caseOf().isEmpty()
                && combination.caseOf().equals(other.combination.caseOf())
                && wall.id().equals(other.wall.id())
                && model.id().equals(other.model.id());
    }
}
