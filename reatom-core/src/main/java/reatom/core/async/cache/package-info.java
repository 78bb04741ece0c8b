/** The stored results of a cache, and the work that is on its way into it. Not exported. */
@NullMarked
package reatom.core.async.cache;

import org.jspecify.annotations.NullMarked;
