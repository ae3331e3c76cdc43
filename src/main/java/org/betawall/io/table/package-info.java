/** Finds a table in delimited text or a workbook, and reads its cells. Internal: not public API. */
@NullMarked
package org.betawall.io.table;

import org.jspecify.annotations.NullMarked;
