/** What the logger and the inspector know of a context, as text that is safe to show. Not for applications. */
@NullMarked
package reatom.core.debug.model;

import org.jspecify.annotations.NullMarked;
