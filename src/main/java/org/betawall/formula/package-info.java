/** The formula language, and the graph that formulas become. Public API. */
@NullMarked
package org.betawall.formula;

import org.jspecify.annotations.NullMarked;
