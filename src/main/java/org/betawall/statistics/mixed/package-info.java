/** The normal linear model with a random intercept for each series, fitted to data with lower bounds. Internal. */
@NullMarked
package org.betawall.statistics.mixed;

import org.jspecify.annotations.NullMarked;
