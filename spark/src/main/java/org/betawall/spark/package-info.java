/** Does a run's work on Apache Spark. Internal: the command line is the contract. */
@NullMarked
package org.betawall.spark;

import org.jspecify.annotations.NullMarked;
