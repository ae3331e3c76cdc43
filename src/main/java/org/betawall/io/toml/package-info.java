/** A TOML file as a tree that knows its lines. Internal. */
@NullMarked
package org.betawall.io.toml;

import org.jspecify.annotations.NullMarked;
