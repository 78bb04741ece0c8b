/**
 * Lets write middleware learn which function has made a value, so that a lens can pass the function on to its parent and
 * an optimistic write can be repeated. {@link reatom.core.update.RunningUpdates} is all there is. Not exported.
 */
@NullMarked
package reatom.core.update;

import org.jspecify.annotations.NullMarked;
