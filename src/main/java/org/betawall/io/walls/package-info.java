/** Turns the headings and values that a user wrote into walls. Internal. */
@NullMarked
package org.betawall.io.walls;

import org.jspecify.annotations.NullMarked;
