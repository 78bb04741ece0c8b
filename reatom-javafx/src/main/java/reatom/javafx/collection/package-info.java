/**
 * Makes observable lists, sets and maps of atoms, and atoms of such collections. Not exported.
 *
 * <p>Start with {@code ObservableCollections}, and then read {@code AtomList}, the list that {@code bindItems} gives to
 * a control. When its atom changes, {@code KeyedDiff} finds what was removed, moved and added, {@code ListDelta} puts
 * that into the steps which JavaFX expects, and {@code CollectionSubscription} tells the listeners of each step.
 */
@NullMarked
package reatom.javafx.collection;

import org.jspecify.annotations.NullMarked;
