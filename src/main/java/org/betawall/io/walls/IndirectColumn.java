package org.betawall.io.walls;

import org.betawall.io.table.Heading;

/** A table's column that states a wall's value in one of the {@link IndirectColumns} ways. Its index is from 0. */
record IndirectColumn(int index, String label, Heading heading, IndirectColumns.Way way) {}
