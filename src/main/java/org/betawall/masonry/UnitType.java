package org.betawall.masonry;

/** What the masonry units are made of. */
public enum UnitType {
    /** Concrete blocks. */
    CONCRETE,
    /** Clay bricks or blocks. */
    CLAY
}
