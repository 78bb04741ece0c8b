package reatom.javafx.tree;

import java.lang.ref.WeakReference;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Remembers which rows were expanded when they left a tree, as under a filter. A row that comes back under the same parent is
 * known by its key, and one that comes back anywhere else by its item. Only the newest {@value #MOST} are kept, and no item is
 * kept reachable, even if it is its own key.
 */
final class ExpandedKeys {
    private static final int MOST = 10_000;

    private final Map<Place, Memory> left = new LinkedHashMap<>();
    private final Map<Place, Memory> byItem = new HashMap<>();

    /**
     * What is known of a row that has left.
     *
     * @param below stands for the row as the parent in the places of its children, or null if none of those is remembered
     */
    record Memory(
            Place place,
            @Nullable Place anywhere,
            boolean open,
            @Nullable Object below) {}

    /** A key under a parent, or with no parent an item, which is then told apart by identity. */
    private static final class Place {
        private final @Nullable Object parent;
        private final @Nullable Object key;
        private final @Nullable WeakReference<Object> weakKey;
        private final int hash;

        Place(@Nullable Object parent, @Nullable Object key, boolean weak) {
            this.parent = parent;
            this.key = weak ? null : key;
            weakKey = weak ? new WeakReference<>(key) : null;
            hash = parent == null ? System.identityHashCode(key) : 31 * parent.hashCode() + Objects.hashCode(key);
        }

        private @Nullable Object key() {
            return weakKey == null ? key : weakKey.get();
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Place place
                    && place.parent == parent
                    && place.hash == hash
                    && (parent == null ? place.key() == key() : Objects.equals(place.key(), key()));
        }

        @Override
        public int hashCode() {
            return hash;
        }
    }

    /** Equal texts, numbers and constants are often one object, which says nothing about their rows. */
    static boolean isPlain(@Nullable Object item) {
        return item == null || item instanceof String || item instanceof Number || item instanceof Enum;
    }

    /** Remembers the row of {@code item}. {@code parent} and {@code below} stand for its parent and for itself. */
    void remember(Object parent, @Nullable Object key, @Nullable Object item, boolean open, @Nullable Object below) {
        boolean plain = isPlain(item);
        Place place = new Place(parent, key, !plain && key == item);
        Memory memory = new Memory(place, plain ? null : new Place(null, item, true), open, below);
        forget(left.get(place));
        left.put(place, memory);
        if (memory.anywhere() != null) {
            byItem.put(memory.anywhere(), memory);
        }
        if (left.size() > MOST) {
            forget(left.values().iterator().next());
        }
    }

    /** Returns and forgets what is known of the row with {@code key} under {@code parent}, or else of that of {@code item}. */
    @Nullable
    Memory take(@Nullable Object parent, @Nullable Object key, @Nullable Object item) {
        if (left.isEmpty()) {
            return null;
        }
        Memory memory = parent == null ? null : left.get(new Place(parent, key, false));
        return forget(memory != null || item == null ? memory : byItem.get(new Place(null, item, false)));
    }

    private @Nullable Memory forget(@Nullable Memory memory) {
        if (memory != null) {
            left.remove(memory.place());
            byItem.remove(memory.anywhere(), memory);
        }
        return memory;
    }
}
