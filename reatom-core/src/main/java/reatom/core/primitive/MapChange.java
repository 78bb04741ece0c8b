package reatom.core.primitive;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import reatom.core.collection.TrieMap;

/**
 * The keys in which two maps differ.
 *
 * @param removed the keys that only the first has, in its order
 * @param added the keys that only the second has, in its order
 * @param replaced the keys whose values are not equal, in the order of the second
 * @param <K> the type of the keys
 */
public record MapChange<K extends @Nullable Object>(List<K> removed, List<K> added, List<K> replaced) {

    /**
     * Compares two maps. If edits of a {@link MapAtom} led from either to the other, the cost depends on the number of
     * edits, not on the size of the maps.
     */
    public static <K extends @Nullable Object> MapChange<K> between(Map<K, ?> from, Map<K, ?> to) {
        List<K> later = TrieMap.unsharedKeys(to, from);
        return new MapChange<K>(
                TrieMap.unsharedKeys(from, to).stream()
                        .filter(key -> !has(to, key))
                        .toList(),
                later.stream().filter(key -> !has(from, key)).toList(),
                later.stream()
                        .filter(key -> has(from, key) && !Objects.equals(from.get(key), to.get(key)))
                        .toList());
    }

    private static boolean has(Map<?, ?> map, @Nullable Object key) {
        return key == null ? SetChange.holdsNull(map.keySet()) : map.containsKey(key);
    }
}
