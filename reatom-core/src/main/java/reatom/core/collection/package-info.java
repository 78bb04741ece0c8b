/** Immutable lists, sets and maps that share structure with their earlier values. Not exported to applications. */
@NullMarked
package reatom.core.collection;

import org.jspecify.annotations.NullMarked;
