/** Keeps atoms between runs: in files, in the user's preferences or in memory. Start at {@link reatom.core.persist.Persist}. */
@NullMarked
package reatom.core.persist;

import org.jspecify.annotations.NullMarked;
