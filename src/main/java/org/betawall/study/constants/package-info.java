/** Solves for any named constants, several at once: those of a wall's equation and its loads, or a general problem's parameters. */
@NullMarked
package org.betawall.study.constants;

import org.jspecify.annotations.NullMarked;
