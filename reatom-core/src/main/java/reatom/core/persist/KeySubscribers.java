package reatom.core.persist;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import reatom.core.Disposable;

/** Implements {@link Storage#subscribe}. */
final class KeySubscribers {
    private final Map<String, String> latestIds = new ConcurrentHashMap<>();
    private final Map<String, List<Consumer<String>>> listeners = new ConcurrentHashMap<>();

    Disposable add(String key, Consumer<String> listener) {
        List<Consumer<String>> ofKey = listeners.computeIfAbsent(key, unused -> new CopyOnWriteArrayList<>());
        ofKey.add(listener);
        String latest = latestIds.get(key);
        if (latest != null) {
            listener.accept(latest);
        }
        return () -> ofKey.remove(listener);
    }

    void announce(String key, String id) {
        latestIds.put(key, id);
        listeners.getOrDefault(key, List.of()).forEach(listener -> listener.accept(id));
    }
}
