/** Resources, async actions, abort, cache, retry and optimistic updates. Start at {@link reatom.core.async.Async}. */
@NullMarked
package reatom.core.async;

import org.jspecify.annotations.NullMarked;
