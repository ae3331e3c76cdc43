/** Conditional sampling, for problems in which two random factors can be integrated out. Internal. */
@NullMarked
package org.betawall.reliability.conditional;

import org.jspecify.annotations.NullMarked;
