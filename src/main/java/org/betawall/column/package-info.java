/** Runs a formula graph over blocks of samples. Internal: it may change in any release. */
@NullMarked
package org.betawall.column;

import org.jspecify.annotations.NullMarked;
