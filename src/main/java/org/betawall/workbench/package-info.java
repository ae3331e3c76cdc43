/** The page of {@code betawall serve}, and the server behind it. It works nothing out itself, and touches no file. Internal. */
@NullMarked
package org.betawall.workbench;

import org.jspecify.annotations.NullMarked;
