/** Estimators of the failure probability of any limit state. Public API. */
@NullMarked
package org.betawall.reliability;

import org.jspecify.annotations.NullMarked;
