package org.betawall.masonry;

/** How a wall is held at its top. */
public enum Boundary {
    CANTILEVER,
    /** Against rotation, so that it bends in double curvature. */
    FIXED
}
