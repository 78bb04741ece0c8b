package reatom.core.persist;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;

/**
 * Our storages that atoms have reached through a storage of the application's. Such a wrapper compiles without {@code flush}
 * and {@code close}, so the defaults of those must wait for what lies behind it.
 */
final class WrappedQueues {
    /** Guarded by the class. Weak on both sides, since a change in a queue refers to its wrapper. */
    private static final Map<Storage, Set<QueuedStorage>> BEHIND = new WeakHashMap<>();

    private WrappedQueues() {}

    static synchronized void note(Storage wrapper, QueuedStorage queue) {
        BEHIND.computeIfAbsent(wrapper, first -> Collections.newSetFromMap(new WeakHashMap<>()))
                .add(queue);
    }

    static synchronized List<QueuedStorage> behind(Storage wrapper) {
        return List.copyOf(BEHIND.getOrDefault(wrapper, Set.of()));
    }
}
