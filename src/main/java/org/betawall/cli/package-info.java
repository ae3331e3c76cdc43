/** The command line. Internal: the commands are the contract, not these classes. */
@NullMarked
package org.betawall.cli;

import org.jspecify.annotations.NullMarked;
