/** Moments, goodness of fit, tolerance limits and regression, for any data. Public API. */
@NullMarked
package org.betawall.statistics;

import org.jspecify.annotations.NullMarked;
