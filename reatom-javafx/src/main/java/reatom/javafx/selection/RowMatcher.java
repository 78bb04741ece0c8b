package reatom.javafx.selection;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Finds the rows of some items. An item's row is the first that is offered with an equal item, or else with its key. */
final class RowMatcher<T> {
    private final @Nullable Function<? super T, ?> key;
    private final boolean uniqueKeys;
    private final Set<T> missing;
    private final Map<@Nullable Object, T> byKey = new HashMap<>();
    private final Map<T, Integer> found = new LinkedHashMap<>();

    /** The rows that have only the key of a missing item, where a later row may still have the item itself. */
    private final Map<T, Integer> likely = new LinkedHashMap<>();

    RowMatcher(SelectableRows<T> rows, List<T> wanted) {
        key = rows.key();
        uniqueKeys = rows.hasUniqueKeys();
        missing = new HashSet<>(wanted);
        if (key != null) {
            wanted.forEach(item -> byKey.put(key.apply(item), item));
        }
    }

    boolean isDone() {
        return missing.isEmpty();
    }

    void offer(int row, @Nullable T item) {
        if (item == null) {
            return;
        }
        if (missing.remove(item)) {
            found.put(item, row);
            return;
        }
        T other = key == null ? null : byKey.get(key.apply(item));
        if (other != null && missing.contains(other)) {
            (uniqueKeys ? found : likely).putIfAbsent(other, row);
            if (uniqueKeys) {
                missing.remove(other);
            }
        }
    }

    /** Offers every row. It iterates, because a list atom's items are a tree, where a look-up starts at the root. */
    void search(SelectableRows<T> rows) {
        Iterator<T> items = rows.items().iterator();
        for (int row = 0; !isDone() && items.hasNext(); row++) {
            offer(row, items.next());
        }
        likely.keySet().retainAll(missing);
        if (!likely.isEmpty()) {
            likely.keySet().removeIf(rows.knownByKey().negate());
            found.putAll(likely);
        }
    }

    /** Returns the row of each item that has one. */
    Map<T, Integer> found() {
        return found;
    }
}
