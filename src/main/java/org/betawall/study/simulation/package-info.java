/** Estimates every row of a study, in batches. Internal. */
@NullMarked
package org.betawall.study.simulation;

import org.jspecify.annotations.NullMarked;
