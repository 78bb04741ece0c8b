/**
 * Atoms as observable lists, sets and maps, and those as atoms. Start with {@code ObservableCollections}, and then read
 * {@code AtomList}.
 */
@NullMarked
package reatom.javafx.collection;

import org.jspecify.annotations.NullMarked;
