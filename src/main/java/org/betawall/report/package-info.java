/** The report: one HTML file with the finding, its figures and what it rests on. Internal. */
@NullMarked
package org.betawall.report;

import org.jspecify.annotations.NullMarked;
