/** The records of optimistic writes, by call and by atom, and how they are taken back. Not exported. */
@NullMarked
package reatom.core.async.optimistic;

import org.jspecify.annotations.NullMarked;
