/** Helpers for tests of code that uses Reatom. */
@NullMarked
package reatom.core.testing;

import org.jspecify.annotations.NullMarked;
