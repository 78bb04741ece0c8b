package reatom.core.primitive;

import static reatom.core.Reatom.batch;
import static reatom.core.Reatom.peek;

import java.util.Collection;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import reatom.core.Atom;
import reatom.core.Extension;
import reatom.core.ReadOnlyAtom;
import reatom.core.Reatom;
import reatom.core.collection.TrieMap;

/**
 * An atom of an immutable map, which keeps the order of insertion. An edit takes O(log n), and shares the rest of
 * the map with the earlier value. An edit that changes nothing keeps the same map. {@link MapChange#between} tells what
 * was edited.
 *
 * <pre>{@code
 * MapAtom<String, Integer> stock = mapAtom(Map.of("tea", 3));
 * stock.put("coffee", 5);
 * stock.edit(copy -> copy.merge("tea", 1, Integer::sum));
 * }</pre>
 *
 * <p><b>Do not implement this interface.</b> Its edits rely on the library's own kind of map. {@link Primitives}
 * creates map atoms.
 *
 * @param <K> the type of the keys
 * @param <V> the type of the values
 */
public interface MapAtom<K, V> extends Atom<Map<K, V>> {

    /** Returns the number of entries, as an atom that changes only when that number does. */
    ReadOnlyAtom<Integer> size();

    /** Gives {@code key} a value. */
    default void put(K key, V value) {
        edit(copy -> copy.put(key, value));
    }

    /** Removes {@code key}, and returns its value, or null if it had none. */
    default @Nullable V remove(K key) {
        return Reatom.<@Nullable V>batch(() -> {
            Map<K, V> before = peek(this);
            edit(copy -> copy.remove(key));
            return before.get(key);
        });
    }

    /** Returns the value of {@code key}, untracked. For a missing key it stores what {@code create} makes of the key. */
    default V getOrCreate(K key, Function<? super K, ? extends V> create) {
        return batch(() -> {
            V found = peek(this).get(key);
            if (found != null) {
                return found;
            }
            V created = Reatom.<V>peek(() -> create.apply(key));
            put(key, created);
            return created;
        });
    }

    /** Makes any number of changes as one: {@code change} gets a mutable copy, which it must not keep. */
    default void edit(Consumer<? super Map<K, V>> change) {
        update(entries -> TrieMap.<K, V>of(entries).edited(change));
    }

    /** Removes all entries. */
    default void clear() {
        set(Map.of());
    }

    /** Writes the entries that this atom was created with. */
    void reset();

    /** Gives {@code keys} the values that this atom was created with, and removes those that had none. */
    void reset(Collection<? extends K> keys);

    @Override
    default MapAtom<K, V> extend(Extension<? super Atom<Map<K, V>>> extension) {
        extension.applyTo(this);
        return this;
    }
}
