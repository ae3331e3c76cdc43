package org.betawall.masonry;

/** How many of a wall's cells are grouted. */
public enum Grouting {
    FULL,
    PARTIAL,
    NONE;

    /** Whose test statistics apply: an ungrouted wall counts as partially grouted. */
    public Grouting group() {
        return this == FULL ? FULL : PARTIAL;
    }
}
