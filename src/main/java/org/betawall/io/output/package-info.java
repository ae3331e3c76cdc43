/** Guards an output folder: which files are betawall's to replace, and replacing them all or none. Internal. */
@NullMarked
package org.betawall.io.output;

import org.jspecify.annotations.NullMarked;
