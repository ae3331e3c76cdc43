package org.betawall.masonry;

/** How a wall is held at its top. */
public enum Boundary {
    /** The top is free to rotate, so that the wall bends in single curvature. */
    CANTILEVER,
    /** The top is held against rotation, so that the wall bends in double curvature. */
    FIXED
}
