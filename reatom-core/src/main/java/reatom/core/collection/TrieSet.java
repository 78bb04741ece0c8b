package reatom.core.collection;

import java.util.AbstractSet;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * An immutable set in insertion order. An edit takes O(log n), and shares the rest of the set.
 *
 * @param <T> the type of the items
 */
public final class TrieSet<T> extends AbstractSet<T> {
    private final TrieMap<T, Boolean> items;

    private TrieSet(TrieMap<T, Boolean> items) {
        this.items = items;
    }

    /** Returns {@code items} if that is such a set, or else a copy. */
    public static <T> TrieSet<T> of(Collection<? extends T> items) {
        if (items instanceof TrieSet<?> same) {
            return BTree.cast(same);
        }
        Map<T, Boolean> map = new LinkedHashMap<>();
        items.forEach(item -> map.put(item, true));
        return new TrieSet<>(TrieMap.of(map));
    }

    /** Returns what {@code change} makes of a mutable copy, at the cost of its edits alone. */
    @SuppressWarnings("ReferenceEquality")
    public TrieSet<T> edited(Consumer<? super Set<T>> change) {
        MapDraft<T, Boolean> draft = new MapDraft<>(TrieMap.empty());
        Set<T> copy = Collections.newSetFromMap(draft);
        // The set must be made of an empty map, and then follows it.
        draft.current = items;
        change.accept(copy);
        return draft.current == items ? this : new TrieSet<>(draft.current);
    }

    /** Returns, in order, the items of {@code set} that {@code other} may lack. */
    public static <T> List<T> unshared(Set<T> set, Set<T> other) {
        return set instanceof TrieSet<T> trie && other instanceof TrieSet<T> twin
                ? TrieMap.unsharedKeys(trie.items, twin.items)
                : new ArrayList<>(set);
    }

    @Override
    public boolean contains(@Nullable Object item) {
        return items.containsKey(item);
    }

    @Override
    public Iterator<T> iterator() {
        return items.keySet().iterator();
    }

    @Override
    public int size() {
        return items.size();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TrieSet<?> twin ? items.equals(twin.items) : super.equals(other);
    }

    @Override
    public int hashCode() {
        return super.hashCode();
    }

    @Override
    public boolean add(T item) {
        throw ReadOnlyErrors.ofSet();
    }

    @Override
    public boolean remove(@Nullable Object item) {
        if (contains(item)) {
            throw ReadOnlyErrors.ofSet();
        }
        return false;
    }

    @Override
    public void clear() {
        if (!isEmpty()) {
            throw ReadOnlyErrors.ofSet();
        }
    }
}
