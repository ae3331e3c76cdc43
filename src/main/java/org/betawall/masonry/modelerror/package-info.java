/** Fits a shear model's error to wall tests, with lower bounds, series effects and trends. Internal. */
@NullMarked
package org.betawall.masonry.modelerror;

import org.jspecify.annotations.NullMarked;
