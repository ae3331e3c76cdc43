/** Lets a run that was stopped go on from where it was. Internal. */
@NullMarked
package org.betawall.io.checkpoint;

import org.jspecify.annotations.NullMarked;
