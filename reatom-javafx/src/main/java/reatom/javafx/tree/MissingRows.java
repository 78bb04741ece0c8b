package reatom.javafx.tree;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import reatom.javafx.selection.AwaitedItem;

/**
 * The selected rows that have left a tree and were not seen to arrive anywhere. Each was either removed, or moved into a branch
 * that has not been read. To search for it would start loads and might never end, so each branch is looked through when it is
 * read anyway. Keys need only differ among siblings, so it takes the very same object to be found.
 */
final class MissingRows<T> {
    private final Map<Integer, List<Missing>> byIdentityHash = new HashMap<>();

    /** Starts to wait for the item of a dropped row. Returns null if that could not be told from another row's item. */
    @Nullable
    AwaitedItem<T> await(BoundTreeItem<T> row) {
        T item = row.getValue();
        if (ExpandedKeys.isPlain(item)) {
            return null;
        }
        Missing missing = new Missing(item, pathHash(row.above));
        byIdentityHash.computeIfAbsent(missing.hash, any -> new ArrayList<>()).add(missing);
        return missing;
    }

    /** Looks through the children of a branch that was not being read. */
    void lookThrough(BoundTreeItem<T> parent, List<? extends T> children) {
        if (byIdentityHash.isEmpty()) {
            return;
        }
        for (T child : children) {
            for (Missing missing : byIdentityHash.getOrDefault(System.identityHashCode(child), List.of())) {
                // A row that comes back to its old place, as after a filter, has not moved.
                if (missing.item.refersTo(child) && missing.oldPath != pathHash(parent)) {
                    missing.parent = new WeakReference<>(parent);
                }
            }
        }
    }

    /** Stands for the keys from the top down to {@code row}, without keeping any of them. */
    private static long pathHash(@Nullable BoundTreeItem<?> row) {
        long hash = 0;
        for (BoundTreeItem<?> step = row; step != null; step = step.above) {
            hash = (hash + Objects.hashCode(step.key) + 1) * 0x9E3779B97F4A7C15L;
        }
        return hash;
    }

    private final class Missing implements AwaitedItem<T> {
        final WeakReference<T> item;
        final int hash;
        final long oldPath;

        @Nullable
        WeakReference<BoundTreeItem<T>> parent;

        Missing(T item, long oldPath) {
            this.item = new WeakReference<>(item);
            this.oldPath = oldPath;
            hash = System.identityHashCode(item);
        }

        @Override
        public @Nullable T withRow() {
            BoundTreeItem<T> above = parent == null ? null : parent.get();
            boolean shows = above != null
                    && above.isExpanded()
                    && above.isReachable()
                    && above.branch().rows().stream().anyMatch(row -> item.refersTo(row.getValue()));
            return shows ? item.get() : null;
        }

        @Override
        public void dispose() {
            byIdentityHash.computeIfPresent(hash, (any, all) -> all.remove(this) && all.isEmpty() ? null : all);
        }
    }
}
