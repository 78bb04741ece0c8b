package reatom.javafx.collection;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Joins two lists that were edited from the same one, so that the removals and additions of both count. */
final class ListMerge {
    private ListMerge() {}

    /** An item, and how many equal ones come before it. */
    private record Occurrence<T>(T item, int earlier) {}

    /** The order is that of {@code second} if that changed it. Additions at one place keep the order first, second. */
    static <T> List<T> of(List<T> base, List<T> first, List<T> second) {
        boolean reordered = !ListDelta.between(base, second).permutation().isEmpty();
        Set<Occurrence<T>> old = rowsOf(base);
        Set<Occurrence<T>> frame = rowsOf(reordered ? second : first);
        Set<Occurrence<T>> edited = rowsOf(reordered ? first : second);

        // New items go before the next row that both have kept, or to the end.
        Map<Occurrence<T>, List<T>> addedBefore = new HashMap<>();
        List<T> added = new ArrayList<>();
        for (Occurrence<T> row : edited) {
            if (!old.contains(row)) {
                added.add(row.item());
            } else if (frame.contains(row) && !added.isEmpty()) {
                addedBefore.put(row, added);
                added = new ArrayList<>();
            }
        }
        List<T> merged = new ArrayList<>();
        for (Occurrence<T> row : frame) {
            merged.addAll(addedBefore.getOrDefault(row, List.of()));
            if (!old.contains(row) || edited.contains(row)) {
                merged.add(row.item());
            }
        }
        merged.addAll(added);
        return merged;
    }

    private static <T> Set<Occurrence<T>> rowsOf(List<T> items) {
        Map<@Nullable T, Integer> counts = new HashMap<>();
        Set<Occurrence<T>> rows = new LinkedHashSet<>();
        items.forEach(item -> rows.add(new Occurrence<>(item, counts.merge(item, 1, Integer::sum) - 1)));
        return rows;
    }
}
