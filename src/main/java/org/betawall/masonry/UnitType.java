package org.betawall.masonry;

/** What the masonry units are made of. */
public enum UnitType {
    CONCRETE,
    CLAY
}
