package reatom.core.primitive;

import static reatom.core.Reatom.batch;
import static reatom.core.Reatom.peek;

import java.util.Set;
import java.util.function.Consumer;
import reatom.core.Atom;
import reatom.core.Extension;
import reatom.core.ReadOnlyAtom;
import reatom.core.collection.TrieSet;

/**
 * An atom of an immutable set, which keeps the order of insertion. An edit takes O(log n), and shares the rest of
 * the set with the earlier value. An edit that changes nothing keeps the same set. {@link SetChange#between} tells what
 * was edited.
 *
 * <p><b>Do not implement this interface.</b> Its edits rely on the library's own kind of set. {@link Primitives}
 * creates set atoms.
 *
 * @param <T> the type of the items
 */
public interface SetAtom<T> extends Atom<Set<T>> {

    /** Returns the number of items, as an atom that changes only when that number does. */
    ReadOnlyAtom<Integer> size();

    /** Adds {@code item}, and returns whether it was missing. */
    default boolean add(T item) {
        return batch(() -> {
            boolean missing = !peek(this).contains(item);
            edit(copy -> copy.add(item));
            return missing;
        });
    }

    /** Removes {@code item}, and returns whether it was there. */
    default boolean remove(T item) {
        return batch(() -> {
            boolean present = peek(this).contains(item);
            edit(copy -> copy.remove(item));
            return present;
        });
    }

    /** Removes {@code item} if it is there, and adds it if not. */
    default void toggle(T item) {
        edit(copy -> {
            if (!copy.remove(item)) {
                copy.add(item);
            }
        });
    }

    /** Makes any number of changes as one: {@code change} gets a mutable copy, which it must not keep. */
    default void edit(Consumer<? super Set<T>> change) {
        update(items -> TrieSet.<T>of(items).edited(change));
    }

    /** Removes all items. */
    default void clear() {
        set(Set.of());
    }

    /** Writes the items that this atom was created with. */
    void reset();

    @Override
    default SetAtom<T> extend(Extension<? super Atom<Set<T>>> extension) {
        extension.applyTo(this);
        return this;
    }
}
