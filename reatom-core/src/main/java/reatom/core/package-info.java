/**
 * The building blocks of a model. An <b>atom</b> holds a value. A <b>computed</b> works out a value from others,
 * like a formula in a spreadsheet. An <b>action</b> changes several atoms as one step, and an <b>effect</b> runs again
 * whenever a value that it read has changed.
 *
 * <pre>{@code
 * Atom<Integer> price = atom(10);
 * Atom<Integer> quantity = atom(2);
 * Computed<Integer> total = computed(() -> price.get() * quantity.get());
 *
 * Disposable printing = effect(() -> System.out.println(total.get()));      // prints 20
 * quantity.set(3);                                                          // prints 30
 * printing.dispose();
 * }</pre>
 *
 * <p>You never list what a computed or an effect depends on. While its function runs, the library notes each atom that
 * it reads. We say that the function is <b>tracked</b>. Atoms, computeds and actions are together called <b>units</b>.
 *
 * <p>Start at {@link reatom.core.Reatom}, which creates all four. Any thread may read and write atoms. Their values are
 * kept in a {@link reatom.core.Context}, which you need to name only in tests.
 *
 * <p><b>For authors of extensions.</b> Start at {@link reatom.core.Extension} and {@link reatom.core.Wiring}. An
 * application seldom needs the other types that carry this mark.
 */
@NullMarked
package reatom.core;

import org.jspecify.annotations.NullMarked;
