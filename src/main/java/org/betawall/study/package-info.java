/** Studies, and the simulation, calibration and sensitivity analysis that answer them. Public API. */
@NullMarked
package org.betawall.study;

import org.jspecify.annotations.NullMarked;
