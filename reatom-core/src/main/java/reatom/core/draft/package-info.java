/** Lets a guard against leaving see what controls have not written yet. Not exported to applications. */
@NullMarked
package reatom.core.draft;

import org.jspecify.annotations.NullMarked;
