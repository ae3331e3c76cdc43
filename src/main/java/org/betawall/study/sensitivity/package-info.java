/** Varies one input of a study at a time, and ranks the effects. Internal. */
@NullMarked
package org.betawall.study.sensitivity;

import org.jspecify.annotations.NullMarked;
