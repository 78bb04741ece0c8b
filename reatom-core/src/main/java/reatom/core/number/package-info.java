/** Limits on numbers that come from outside the program. Not exported. */
@NullMarked
package reatom.core.number;

import org.jspecify.annotations.NullMarked;
