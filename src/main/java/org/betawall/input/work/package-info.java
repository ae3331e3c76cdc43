/** What long calculations share. Internal. */
@NullMarked
package org.betawall.input.work;

import org.jspecify.annotations.NullMarked;
