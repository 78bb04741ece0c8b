package reatom.javafx.collection;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import javafx.beans.Observable;
import javafx.collections.MapChangeListener;
import javafx.collections.ObservableMap;
import reatom.javafx.property.AtomUpdater;
import reatom.javafx.property.ValueComparison;

/** Reads and writes an observable map for its atom. */
final class MapAdapter<K, V> extends CollectionAdapter<Map<K, V>> {
    private final ObservableMap<K, V> map;

    MapAdapter(ObservableMap<K, V> map) {
        this.map = map;
    }

    @Override
    public Observable observable() {
        return map;
    }

    @Override
    Map<K, V> contents() {
        return map;
    }

    @Override
    Map<K, V> copyOf(Map<K, V> entries) {
        return Collections.unmodifiableMap(new LinkedHashMap<>(entries));
    }

    @Override
    Collection<?> elementsOf(Map<K, V> entries) {
        return entries.entrySet();
    }

    /** Iterates over a copy, since a listener may edit the map. */
    @Override
    void edit(Map<K, V> next) {
        read().keySet().stream().filter(key -> !next.containsKey(key)).forEach(map::remove);
        map.putAll(next);
    }

    @Override
    public void addChangeListener(AtomUpdater updater) {
        map.addListener(new MapChangeListener<K, V>() {
            @Override
            public void onChanged(Change<? extends K, ? extends V> change) {
                if (!updater.reachedChangeListeners()) {
                    map.removeListener(this);
                }
            }
        });
    }

    @Override
    public Map<K, V> merge(Map<K, V> base, Map<K, V> ofAtom, Map<K, V> ofMap) {
        Map<K, V> merged = new LinkedHashMap<>(ofAtom);
        merged.keySet().removeIf(key -> base.containsKey(key) && !ofMap.containsKey(key));
        ofMap.forEach((key, value) -> {
            if (!base.containsKey(key) || !ValueComparison.same(base.get(key), value)) {
                merged.put(key, value);
            }
        });
        return Collections.unmodifiableMap(merged);
    }
}
