/** The logger, which says what changed and why. Start at {@link reatom.core.debug.Debug}. */
@NullMarked
package reatom.core.debug;

import org.jspecify.annotations.NullMarked;
