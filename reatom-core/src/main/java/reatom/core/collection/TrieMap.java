package reatom.core.collection;

import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * An immutable map in insertion order. An edit takes O(log n), and shares the rest of the map.
 *
 * @param <K> the type of the keys
 * @param <V> the type of the values
 */
public final class TrieMap<K, V> extends AbstractMap<K, V> {
    private static final TrieMap<?, ?> EMPTY = new TrieMap<>(HashTrie.EMPTY, BTree.<MapEntry<Object, Object>>empty());

    private final HashTrie byKey;
    private final BTree<MapEntry<K, V>> byArrival;

    private TrieMap(HashTrie byKey, BTree<MapEntry<K, V>> byArrival) {
        this.byKey = byKey;
        this.byArrival = byArrival;
    }

    /** Returns the map of no entries. */
    public static <K, V> TrieMap<K, V> empty() {
        return BTree.cast(EMPTY);
    }

    /** Returns {@code map} if that is such a map, or else a copy. */
    public static <K, V> TrieMap<K, V> of(Map<? extends K, ? extends V> map) {
        if (map instanceof TrieMap<?, ?> same) {
            return BTree.cast(same);
        }
        // Other maps may hold two keys that are equal.
        Map<? extends K, ? extends V> distinct = map instanceof HashMap ? map : new LinkedHashMap<K, V>(map);
        List<MapEntry<K, V>> entries = new ArrayList<>(distinct.size());
        distinct.forEach((key, value) -> entries.add(new MapEntry<>(key, value, entries.size())));
        return new TrieMap<>(HashTrie.of(entries.toArray(), 0), BTree.of(entries));
    }

    /** Returns this map with {@code value} for {@code key}. A key that it has keeps its place. */
    public TrieMap<K, V> with(K key, V value) {
        MapEntry<K, V> old = find(key);
        if (old == null) {
            int size = size();
            MapEntry<K, V> added = new MapEntry<>(key, value, size == 0 ? 0 : byArrival.get(size - 1).arrival + 1);
            return new TrieMap<>(byKey.replace(added.hash, null, added, 0), byArrival.splice(size, 0, added));
        }
        if (old.getValue() == value) {
            return this;
        }
        MapEntry<K, V> next = new MapEntry<>(old.getKey(), value, old.arrival);
        return new TrieMap<>(byKey.replace(old.hash, old, next, 0), byArrival.splice(indexOf(old), 1, next));
    }

    /** Returns the very key of this map that equals {@code key}, or null. */
    public @Nullable K keyLike(K key) {
        MapEntry<K, V> entry = find(key);
        return entry == null ? null : entry.getKey();
    }

    /** Returns this map with {@code key} in the place of the key that equals it. */
    public TrieMap<K, V> withKey(K key) {
        MapEntry<K, V> old = find(key);
        if (old == null) {
            return this;
        }
        MapEntry<K, V> next = new MapEntry<>(key, old.getValue(), old.arrival);
        return new TrieMap<>(byKey.replace(old.hash, old, next, 0), byArrival.splice(indexOf(old), 1, next));
    }

    /** Returns this map without {@code key}. */
    public TrieMap<K, V> without(@Nullable Object key) {
        MapEntry<K, V> old = find(key);
        return old == null
                ? this
                : new TrieMap<>(byKey.replace(old.hash, old, null, 0), byArrival.splice(indexOf(old), 1));
    }

    /** Returns what {@code change} makes of a mutable copy, at the cost of its edits alone. */
    public TrieMap<K, V> edited(Consumer<? super Map<K, V>> change) {
        MapDraft<K, V> draft = new MapDraft<>(this);
        change.accept(draft);
        return draft.current;
    }

    /** Returns, in order, the keys of {@code map} that {@code other} may lack or give another value. */
    public static <K> List<K> unsharedKeys(Map<K, ?> map, Map<K, ?> other) {
        if (!(map instanceof TrieMap<K, ?> trie && other instanceof TrieMap<K, ?> twin)) {
            return new ArrayList<>(map.keySet());
        }
        List<MapEntry<?, ?>> entries = new ArrayList<>();
        HashTrie.forEachUnshared(trie.byKey, twin.byKey, entries::add);
        entries.sort(Comparator.comparingLong(entry -> entry.arrival));
        List<K> keys = new ArrayList<>(entries.size());
        entries.forEach(entry -> keys.add(BTree.cast(entry.getKey())));
        return keys;
    }

    private @Nullable MapEntry<K, V> find(@Nullable Object key) {
        return BTree.cast(byKey.find(key));
    }

    /** Returns this map's entry for the key of {@code entry}, or that itself if there is none. */
    Entry<K, V> latest(Entry<K, V> entry) {
        MapEntry<K, V> found = find(entry.getKey());
        return found == null ? entry : found;
    }

    private int indexOf(MapEntry<K, V> entry) {
        return byArrival.search(other -> other.arrival < entry.arrival);
    }

    @Override
    public @Nullable V get(@Nullable Object key) {
        MapEntry<K, V> entry = find(key);
        return entry == null ? null : entry.getValue();
    }

    @Override
    public boolean containsKey(@Nullable Object key) {
        return find(key) != null;
    }

    @Override
    public int size() {
        return byArrival.size();
    }

    @Override
    public Set<Entry<K, V>> entrySet() {
        return new AbstractSet<Entry<K, V>>() {
            @Override
            public Iterator<Entry<K, V>> iterator() {
                Iterator<MapEntry<K, V>> entries = byArrival.iterator();
                return new Iterator<>() {
                    @Override
                    public boolean hasNext() {
                        return entries.hasNext();
                    }

                    @Override
                    public Entry<K, V> next() {
                        return entries.next();
                    }

                    @Override
                    public void remove() {
                        throw ReadOnlyErrors.ofMap();
                    }
                };
            }

            @Override
            public void clear() {
                throw ReadOnlyErrors.ofMap();
            }

            @Override
            public boolean contains(@Nullable Object item) {
                return item instanceof Entry<?, ?> entry && entry.equals(find(entry.getKey()));
            }

            @Override
            public int size() {
                return byArrival.size();
            }
        };
    }

    @Override
    public boolean equals(@Nullable Object other) {
        if (!(other instanceof TrieMap<?, ?> twin)) {
            return super.equals(other);
        }
        boolean[] equal = {size() == twin.size()};
        if (equal[0]) {
            HashTrie.forEachUnshared(
                    byKey, twin.byKey, entry -> equal[0] = equal[0] && entry.equals(twin.find(entry.getKey())));
        }
        return equal[0];
    }

    @Override
    public int hashCode() {
        return super.hashCode();
    }

    @Override
    public V put(K key, V value) {
        throw ReadOnlyErrors.ofMap();
    }

    @Override
    public @Nullable V remove(@Nullable Object key) {
        if (containsKey(key)) {
            throw ReadOnlyErrors.ofMap();
        }
        return null;
    }

    @Override
    public void clear() {
        throw ReadOnlyErrors.ofMap();
    }
}
