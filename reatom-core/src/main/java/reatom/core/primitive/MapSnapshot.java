package reatom.core.primitive;

import java.util.AbstractMap;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** An immutable map in insertion order. Its type tells a map atom that it need not be copied again. */
final class MapSnapshot<K, V> extends AbstractMap<K, V> {
    private final Map<K, V> entries;

    private MapSnapshot(Map<K, V> entries) {
        this.entries = Collections.unmodifiableMap(entries);
    }

    static <K, V> Map<K, V> of(Map<K, V> entries) {
        return entries instanceof MapSnapshot ? entries : new MapSnapshot<>(new LinkedHashMap<>(entries));
    }

    static <K, V> Map<K, V> edited(Map<K, V> entries, Consumer<? super Map<K, V>> change) {
        Map<K, V> copy = new LinkedHashMap<>(entries);
        change.accept(copy);
        return new MapSnapshot<>(copy);
    }

    @Override
    public @Nullable V get(@Nullable Object key) {
        return entries.get(key);
    }

    @Override
    public boolean containsKey(@Nullable Object key) {
        return entries.containsKey(key);
    }

    @Override
    public Set<Entry<K, V>> entrySet() {
        return entries.entrySet();
    }
}
