/** β under any factor or model error, from one sample of each wall's strength. Internal. */
@NullMarked
package org.betawall.study.curves;

import org.jspecify.annotations.NullMarked;
