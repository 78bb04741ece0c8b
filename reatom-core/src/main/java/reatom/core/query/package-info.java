/** Filtered, sorted and grouped lists in which an edit costs the size of the change. Start at {@link reatom.core.query.Queries}. */
@NullMarked
package reatom.core.query;

import org.jspecify.annotations.NullMarked;
