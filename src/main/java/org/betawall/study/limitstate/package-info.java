/** A wall's limit state, in the form that each estimator needs. Internal. */
@NullMarked
package org.betawall.study.limitstate;

import org.jspecify.annotations.NullMarked;
