/** Solves for the factors that meet a goal. Internal. */
@NullMarked
package org.betawall.study.calibration;

import org.jspecify.annotations.NullMarked;
