/** Sets the model error, as a study would fit it, beside an assessment or a fitted equation. Internal. */
@NullMarked
package org.betawall.masonry.assessment.errors;

import org.jspecify.annotations.NullMarked;
