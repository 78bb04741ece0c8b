package reatom.javafx.collection;

import java.util.AbstractMap;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javafx.beans.InvalidationListener;
import javafx.collections.MapChangeListener;
import javafx.collections.ObservableMap;
import javafx.event.EventTarget;
import org.jspecify.annotations.Nullable;
import reatom.core.ReadOnlyAtom;
import reatom.core.collection.TrieMap;
import reatom.core.primitive.MapChange;
import reatom.javafx.quirk.ListenerKind;

/** A read-only observable map of an atom's entries. An edit of a map atom costs its own size, and any other value O(n). */
final class AtomMap<K, V> extends AbstractMap<K, V> implements ObservableMap<K, V> {
    final CollectionSubscription<Map<K, V>, MapChangeListener<? super K, ? super V>> subscription;
    private final Map<K, V> entries = new LinkedHashMap<>();
    private @Nullable Map<K, V> shown;

    AtomMap(@Nullable EventTarget owner, ReadOnlyAtom<? extends Map<K, V>> atom) {
        subscription = new CollectionSubscription<>(atom, this::show);
        if (owner != null) {
            subscription.ownBy(owner);
        }
    }

    private void show(@Nullable Map<K, V> value) {
        // Any other map may have changed since it was shown.
        Map<K, V> before = shown instanceof TrieMap ? shown : entries;
        Map<K, V> next = value == null ? Map.of() : value;
        List<K> removed = MapChange.between(before, next).removed();
        // Also those whose new value is equal, which is taken in silence.
        List<K> written = TrieMap.unsharedKeys(next, before);
        shown = value;
        for (K key : removed) {
            subscription.step(() -> tell(key, true, entries.remove(key)));
        }
        for (K key : written) {
            V item = next.get(key);
            subscription.step(() -> {
                boolean had = entries.containsKey(key);
                V previous = entries.put(key, item);
                if (!had || !Objects.equals(previous, item)) {
                    tell(key, had, previous);
                }
            });
        }
    }

    private void tell(K key, boolean had, @Nullable V previous) {
        boolean has = entries.containsKey(key);
        V item = entries.get(key);
        MapChangeListener.Change<K, V> change = new MapChangeListener.Change<>(this) {
            @Override
            public boolean wasAdded() {
                return has;
            }

            @Override
            public boolean wasRemoved() {
                return had;
            }

            @Override
            public K getKey() {
                return key;
            }

            @Override
            public @Nullable V getValueAdded() {
                return item;
            }

            @Override
            public @Nullable V getValueRemoved() {
                return previous;
            }
        };
        subscription.tell(this, (listener, kind) -> listener.onChanged(change));
    }

    private Map<K, V> current() {
        subscription.beforeRead();
        return Collections.unmodifiableMap(entries);
    }

    @Override
    public Set<Map.Entry<K, V>> entrySet() {
        return current().entrySet();
    }

    @Override
    public @Nullable V get(@Nullable Object key) {
        return current().get(key);
    }

    @Override
    public boolean containsKey(@Nullable Object key) {
        return current().containsKey(key);
    }

    @Override
    public void addListener(MapChangeListener<? super K, ? super V> listener) {
        subscription.add(listener, listener, ListenerKind.PLAIN);
    }

    @Override
    public void removeListener(MapChangeListener<? super K, ? super V> listener) {
        subscription.remove(listener, true);
    }

    @Override
    public void addListener(InvalidationListener listener) {
        subscription.add(listener, null, ListenerKind.PLAIN);
    }

    @Override
    public void removeListener(InvalidationListener listener) {
        subscription.remove(listener, false);
    }
}
