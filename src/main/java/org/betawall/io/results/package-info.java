/** Writes what a run, a calibration or a sensitivity analysis found, to files and as text. Internal: the file formats are the contract. */
@NullMarked
package org.betawall.io.results;

import org.jspecify.annotations.NullMarked;
