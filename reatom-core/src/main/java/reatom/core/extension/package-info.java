/**
 * Behaviour that you add to an atom, a computed or an action with {@code extend}: hooks, middleware and derived
 * values. This package also has lenses, undo, and bridges to sources outside the library.
 *
 * <pre>{@code
 * Atom<Integer> volume = atom(5, "volume")
 *         .extend(withWriteMiddleware((value, next) -> next.accept(Math.min(10, value))))
 *         .extend(withChangeHook((value, previous) -> System.out.println(previous + " to " + value)));
 * volume.set(12);      // prints "5 to 10"
 * }</pre>
 *
 * <p>Start at {@link reatom.core.extension.Extensions}. For undo and redo, see {@link reatom.core.extension.History}.
 */
@NullMarked
package reatom.core.extension;

import org.jspecify.annotations.NullMarked;
