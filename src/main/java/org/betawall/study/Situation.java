package org.betawall.study;

import org.betawall.masonry.ShearModel;
import org.betawall.masonry.Wall;

/**
 * One wall, designed by one model, under one load combination.
 *
 * @param weight the wall's times the combination's
 */
public record Situation(Wall wall, ShearModel model, Combination combination, double weight) {}
