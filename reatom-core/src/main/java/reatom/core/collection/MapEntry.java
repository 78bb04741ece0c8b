package reatom.core.collection;

import java.util.AbstractMap;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An entry of a {@link TrieMap}, which knows its place in the insertion order. */
@SuppressWarnings("serial") // The map is not serializable.
final class MapEntry<K, V> extends AbstractMap.SimpleImmutableEntry<K, V> {
    final int hash;

    /** Greater than that of each entry that arrived before. */
    final long arrival;

    MapEntry(K key, V value, long arrival) {
        super(key, value);
        this.hash = Objects.hashCode(key);
        this.arrival = arrival;
    }

    @Override
    public V setValue(V value) {
        throw ReadOnlyErrors.ofMap();
    }

    boolean hasKey(@Nullable Object key) {
        return Objects.equals(key, getKey());
    }
}
