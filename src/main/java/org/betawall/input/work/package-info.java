/** What long calculations share. Not part of the public API. */
@NullMarked
package org.betawall.input.work;

import org.jspecify.annotations.NullMarked;
