/** Random streams, distributions and correlation. Public API. */
@NullMarked
package org.betawall.random;

import org.jspecify.annotations.NullMarked;
