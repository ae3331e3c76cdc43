/** Judges shear models against wall tests, and fits new ones to them. Public API. */
@NullMarked
package org.betawall.masonry.assessment;

import org.jspecify.annotations.NullMarked;
