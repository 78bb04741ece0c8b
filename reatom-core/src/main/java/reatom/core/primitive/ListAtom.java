package reatom.core.primitive;

import static java.util.Objects.requireNonNull;
import static reatom.core.Reatom.batch;
import static reatom.core.Reatom.computed;
import static reatom.core.Reatom.peek;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import reatom.core.Atom;
import reatom.core.Computed;
import reatom.core.Extension;
import reatom.core.ReadOnlyAtom;
import reatom.core.Reatom;
import reatom.core.Wiring;
import reatom.core.collection.TreeList;

/**
 * An atom of an immutable list, with methods that edit the list. Each edit replaces the value, so a list that you
 * got earlier never changes. A list that you give to {@code set} is copied.
 *
 * <pre>{@code
 * ListAtom<String> names = listAtom(List.of("Ann"));
 * names.add("Bob");
 * names.move(1, 0);
 * bind(label, Label::textProperty, () -> String.join(", ", names.get()));
 * }</pre>
 *
 * <p>The list is a balanced tree that shares most of its nodes with earlier values. Reading or editing by index takes
 * O(log n), and {@link ListChange#between} tells what was edited. An index out of range throws
 * {@link IndexOutOfBoundsException}, and changes nothing.
 *
 * <p>An edit tracks no atom. To find out whether the value has changed, an edit compares only the items that it touched
 * or shifted. The atom keeps no removed item alive, except the items that it was created with.
 *
 * <p><b>Do not implement this interface.</b> Its edits rely on the library's own kind of list. {@link Primitives}
 * creates list atoms.
 *
 * @param <T> the type of the items
 */
public interface ListAtom<T> extends Atom<List<T>> {

    /** Returns the number of items, as an atom that changes only when that number does. */
    ReadOnlyAtom<Integer> size();

    /** Appends {@code item}. */
    default void add(T item) {
        addAll(Collections.singletonList(item));
    }

    /** Inserts {@code item} so that it has {@code index}. */
    default void add(int index, T item) {
        addAll(index, Collections.singletonList(item));
    }

    /** Appends {@code items}. */
    default void addAll(Collection<? extends T> items) {
        edit(list -> list.inserted(list.size(), items));
    }

    /** Inserts {@code items} so that the first has {@code index}. */
    default void addAll(int index, Collection<? extends T> items) {
        edit(list -> list.inserted(index == list.size() ? index : checked(index, list), items));
    }

    /** Puts {@code item} in the place of the one at {@code index}. */
    default void replace(int index, T item) {
        edit(list -> list.replaced(checked(index, list), item));
    }

    /** Removes the item at {@code index}, and returns it. */
    default T removeAt(int index) {
        return batch(() -> {
            List<T> before = peek(this);
            T item = before.get(checked(index, before));
            edit(list -> list.removed(index, 1));
            return item;
        });
    }

    /** Removes the first item that equals {@code item}, and returns whether there was one. The search takes O(n). */
    default boolean remove(T item) {
        return batch(() -> {
            boolean[] found = {false};
            edit(list -> {
                int index = list.indexOf(item);
                found[0] = index >= 0;
                return index < 0 ? list : list.removed(index, 1);
            });
            return found[0];
        });
    }

    /** Removes the items that pass {@code test}, and returns how many they were. */
    default int removeIf(Predicate<? super T> test) {
        return batch(() -> {
            int before = peek(this).size();
            edit(list -> list.without(test));
            return before - peek(this).size();
        });
    }

    /** Removes the first item and returns it, or null if the list is empty. */
    default @Nullable T pollFirst() {
        return Reatom.<@Nullable T>batch(() -> peek(this).isEmpty() ? null : removeAt(0));
    }

    /** Removes the last item and returns it, or null if the list is empty. */
    default @Nullable T pollLast() {
        return Reatom.<@Nullable T>batch(
                () -> peek(this).isEmpty() ? null : removeAt(peek(this).size() - 1));
    }

    /** Moves the item at {@code from} so that its index is {@code to}. */
    default void move(int from, int to) {
        edit(list -> list.moved(checked(from, list), checked(to, list)));
    }

    /** Exchanges two items. */
    default void swap(int first, int second) {
        edit(list -> {
            int low = Math.min(checked(first, list), checked(second, list));
            int high = Math.max(first, second);
            return low == high ? list : list.moved(high, low).moved(low + 1, high);
        });
    }

    /** Sorts the items, keeping the order of equal ones. */
    default void sort(Comparator<? super T> order) {
        update(list -> list.stream().sorted(order).toList());
    }

    /** Removes all items. */
    default void clear() {
        edit(list -> list.removed(0, list.size()));
    }

    /** Writes the items that this atom was created with. */
    void reset();

    /**
     * Returns a computed list of what {@code mapper} makes of each item. {@code mapper} runs once when an item joins
     * the list, and is not tracked. When the item moves, its result moves with it. {@link ListChange#between} works on
     * the computed lists too.
     */
    default <R> Computed<List<R>> mapItems(Function<? super T, ? extends R> mapper) {
        return MappedList.<T, R>derive(this, requireNonNull(mapper, "mapper"));
    }

    /**
     * Derives a map from each item's key to the item, in the list's order. It is rebuilt when the list or an atom that
     * {@code key} reads changes. Reading it throws {@link IllegalStateException} while two items have the same key.
     *
     * <p>Each rebuild takes O(n).
     */
    default <K> Computed<Map<K, T>> indexBy(Function<? super T, ? extends K> key) {
        requireNonNull(key, "key");
        return computed(
                () -> {
                    Map<K, T> index = new LinkedHashMap<>();
                    for (T item : get()) {
                        K itemKey = key.apply(item);
                        if (index.put(itemKey, item) != null) {
                            throw new IllegalStateException(name() + " has two items with the key " + itemKey);
                        }
                    }
                    return Collections.unmodifiableMap(index);
                },
                Wiring.nameOf(this, "index"));
    }

    @Override
    default ListAtom<T> extend(Extension<? super Atom<List<T>>> extension) {
        extension.applyTo(this);
        return this;
    }

    private void edit(UnaryOperator<TreeList<T>> change) {
        update(list -> change.apply(TreeList.of(list)));
    }

    private int checked(int index, List<T> list) {
        if (index < 0 || index >= list.size()) {
            throw new IndexOutOfBoundsException(name() + " has no index " + index + ": its size is " + list.size());
        }
        return index;
    }
}
