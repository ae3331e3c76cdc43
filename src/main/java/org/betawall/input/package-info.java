/** How every package refuses bad input. Public API. */
@NullMarked
package org.betawall.input;

import org.jspecify.annotations.NullMarked;
