package org.betawall.masonry;

/** How many of a wall's cells are grouted. */
public enum Grouting {
    /** Every cell is grouted. */
    FULL,
    /** Only some cells are grouted, usually those that hold bars. */
    PARTIAL,
    /** No cell is grouted. */
    NONE;

    /** The grouting whose tests and model error apply to this one: an ungrouted wall counts as partially grouted. */
    public Grouting group() {
        return this == FULL ? FULL : PARTIAL;
    }

    /** How such a wall is called: "fully grouted", "partially grouted" or "ungrouted". */
    public String words() {
        return switch (this) {
            case FULL -> "fully grouted";
            case PARTIAL -> "partially grouted";
            case NONE -> "ungrouted";
        };
    }
}
