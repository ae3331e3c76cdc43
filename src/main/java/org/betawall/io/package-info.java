/** Reads studies and tables, and writes results. Public API. */
@NullMarked
package org.betawall.io;

import org.jspecify.annotations.NullMarked;
