/** Walls, shear models and wall tests. Public API. */
@NullMarked
package org.betawall.masonry;

import org.jspecify.annotations.NullMarked;
