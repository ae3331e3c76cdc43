/** What every package needs to check input and to word its messages. Public API. */
@NullMarked
package org.betawall.input;

import org.jspecify.annotations.NullMarked;
