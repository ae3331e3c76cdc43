/** Turns the TOML of a study file into a study. Internal. */
@NullMarked
package org.betawall.io.studyfile;

import org.jspecify.annotations.NullMarked;
