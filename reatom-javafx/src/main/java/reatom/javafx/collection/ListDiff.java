package reatom.javafx.collection;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Compares two lists in O(n). It hashes only what lies between their common ends, and not even that for one move. */
final class ListDiff<T> {
    private final List<T> before;
    private final List<T> after;
    private final @Nullable Function<? super T, ?> key;
    private int start;
    private int oldEnd;
    private int newEnd;

    private ListDiff(List<T> before, List<T> after, @Nullable Function<? super T, ?> key) {
        this.before = before;
        this.after = after;
        this.key = key;
        this.oldEnd = before.size();
        this.newEnd = after.size();
    }

    /** Both lists must have fast random access. Without a key, equal items are matched in their order. */
    static <T> ListDelta<T> between(List<T> before, List<T> after, @Nullable Function<? super T, ?> key) {
        return new ListDiff<>(before, after, key).compare();
    }

    private ListDelta<T> compare() {
        while (start < oldEnd && start < newEnd && same(start, start)) {
            start++;
        }
        while (start < oldEnd && start < newEnd && same(oldEnd - 1, newEnd - 1)) {
            oldEnd--;
            newEnd--;
        }
        if (key == null && oldEnd == start + 1 && newEnd == oldEnd) {
            return delta(new int[] {start});
        }
        int length = oldEnd - start;
        if (oldEnd == newEnd && length > 1) {
            for (int turn : new int[] {1, length - 1}) {
                IntUnaryOperator origin = i -> start + (i + turn) % length;
                if (IntStream.range(0, length).allMatch(i -> same(origin.applyAsInt(i), start + i))) {
                    int[] origins = IntStream.range(0, length).map(origin).toArray();
                    return new ListDelta<>(new Splices<>(), Permutation.of(start, origins), new Splices<>());
                }
            }
        }
        return delta(match());
    }

    /** Returns the old index of each new item between the common ends, or -1. */
    private int[] match() {
        Map<@Nullable Object, Integer> first = new HashMap<>();
        int[] nextAlike = new int[oldEnd - start];
        for (int i = oldEnd - 1; i >= start && start < newEnd; i--) {
            Integer later = first.put(keyOf(before.get(i)), i);
            nextAlike[i - start] = later == null ? -1 : later;
        }
        int[] origins = new int[newEnd - start];
        for (int i = 0; i < origins.length; i++) {
            Object id = keyOf(after.get(start + i));
            Integer found = first.remove(id);
            origins[i] = found == null ? -1 : found;
            if (found != null && nextAlike[found - start] >= 0) {
                first.put(id, nextAlike[found - start]);
            }
        }
        return origins;
    }

    private ListDelta<T> delta(int[] origins) {
        BitSet kept = new BitSet();
        Arrays.stream(origins).filter(origin -> origin >= 0).forEach(kept::set);
        Splices<T> removals = new Splices<>();
        for (int from = kept.nextClearBit(start); from < oldEnd; ) {
            int next = kept.nextSetBit(from);
            int to = next < 0 ? oldEnd : next;
            int index = from + removals.growth();
            removals.add(index, index, before.subList(from, to), false);
            from = kept.nextClearBit(to);
        }
        int[] order = Arrays.stream(origins)
                .filter(origin -> origin >= 0)
                .map(removals::place)
                .toArray();
        return new ListDelta<>(removals, Permutation.of(start, order), arrivals(origins));
    }

    private Splices<T> arrivals(int[] origins) {
        Splices<T> arrivals = new Splices<>();
        int index = start;
        while (index < newEnd) {
            int from = index++;
            int origin = origins[from - start];
            if (origin < 0) {
                while (index < newEnd && origins[index - start] < 0) {
                    index++;
                }
                arrivals.add(from, index, List.of(), false);
            } else if (!same(origin, from)) {
                arrivals.add(from, index, before.subList(origin, origin + 1), true);
            }
        }
        return arrivals;
    }

    private boolean same(int oldIndex, int newIndex) {
        T old = before.get(oldIndex);
        T item = after.get(newIndex);
        return old == item || (Objects.equals(old, item) && Objects.equals(keyOf(old), keyOf(item)));
    }

    private @Nullable Object keyOf(T item) {
        return key == null ? item : key.apply(item);
    }
}
