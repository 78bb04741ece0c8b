/** Hooks, middleware, lenses, undo history and bridges to other sources. Start at {@link reatom.core.extension.Extensions}. */
@NullMarked
package reatom.core.extension;

import org.jspecify.annotations.NullMarked;
