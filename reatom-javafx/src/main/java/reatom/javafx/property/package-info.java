/**
 * Makes JavaFX properties of atoms, and atoms of JavaFX properties. Not exported.
 *
 * <p>For {@code toProperty}, start with {@code AtomProperties}, and then read {@code PropertyDelegate}. For
 * {@code toAtom} and {@code watch}, start with {@code ValueAtoms}, and then read {@code AtomOfObservable}.
 */
@NullMarked
package reatom.javafx.property;

import org.jspecify.annotations.NullMarked;
