/**
 * Tools for development: a logger that says what changed and why, and checks that warn of the usual mistakes. Start
 * at {@link reatom.core.debug.Debug}.
 *
 * <pre>{@code
 * Debug.enableChecks();
 * Debug.startLogger();
 *
 * Atom<Integer> count = atom(0, "count");
 * count.set(1);      // is logged, because the atom has a name
 * }</pre>
 */
@NullMarked
package reatom.core.debug;

import org.jspecify.annotations.NullMarked;
