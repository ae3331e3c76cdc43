/** Internal: solves for any named constants at once, of a wall's equation and loads or of a general problem. */
@NullMarked
package org.betawall.study.constants;

import org.jspecify.annotations.NullMarked;
