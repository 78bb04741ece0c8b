package reatom.core.async.cache;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * Finds the entries of a cache by their key, and their positions in its list, in O(log n). The list is in an atom, but
 * this index is not. So a write from outside or a rollback can leave the index out of date, and {@link #describes}
 * tells when that has happened. Everything here needs the context held.
 */
final class EntryIndex<E> {
    /** Oldest first. Only a list that was written from outside has several entries for a key. */
    private final Map<CacheKey, List<E>> byKey = new HashMap<>();

    private final IdentityHashMap<E, EntryOrder> places = new IdentityHashMap<>();
    private final ToLongFunction<E> startedAt;
    private @Nullable List<E> described;
    private long added;

    /** Entries that started at the same time stand in the order of their numbers. */
    private record EntryOrder(CacheKey key, long number) {}

    EntryIndex(ToLongFunction<E> startedAt) {
        this.startedAt = startedAt;
    }

    @SuppressWarnings("ReferenceEquality") // Comparing the items would cost what the index saves.
    boolean describes(List<E> list) {
        return described == list;
    }

    /** Notes which list this describes now; null for none. */
    void describe(@Nullable List<E> list) {
        described = list;
    }

    void rebuild(List<E> list, Function<E, CacheKey> keyOf) {
        clear();
        list.forEach(entry -> add(entry, keyOf.apply(entry)));
        described = list;
    }

    void clear() {
        described = null;
        byKey.clear();
        places.clear();
    }

    List<E> entriesOf(CacheKey key) {
        return List.copyOf(byKey.getOrDefault(key, List.of()));
    }

    void add(E entry, CacheKey key) {
        byKey.computeIfAbsent(key, none -> new ArrayList<>(1)).add(entry);
        places.put(entry, new EntryOrder(key, added++));
    }

    void remove(E entry) {
        byKey.computeIfPresent(requireNonNull(places.remove(entry)).key(), (key, entries) -> {
            entries.remove(entry);
            return entries.isEmpty() ? null : entries;
        });
    }

    /** Returns where an entry that was added stands in {@code list}, or belongs if it is not there yet. */
    int positionOf(E entry, List<E> list) {
        Comparator<E> order = Comparator.comparingLong(startedAt)
                .thenComparingLong(each -> requireNonNull(places.get(each)).number());
        // Collections.binarySearch would walk a long list that is not RandomAccess.
        int low = 0;
        int high = list.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (order.compare(list.get(middle), entry) < 0) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
