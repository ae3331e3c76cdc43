/** Reads a table from an Office Open XML workbook (ECMA-376), transitional or strict. Internal. */
@NullMarked
package org.betawall.io.table.xlsx;

import org.jspecify.annotations.NullMarked;
