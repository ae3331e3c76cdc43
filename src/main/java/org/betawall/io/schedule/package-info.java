/** Internal. Reads the words of a designer's wall schedule, and works out a wall's values from them. */
@NullMarked
package org.betawall.io.schedule;

import org.jspecify.annotations.NullMarked;
