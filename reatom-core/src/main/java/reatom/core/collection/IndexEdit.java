package reatom.core.collection;

import static reatom.core.collection.Alignment.NEW;

import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** An edit of a list item by item: some are taken out, and then some are put in, which may be the same again. */
public final class IndexEdit {
    /** The indexes in the old list of the items that are taken out, rising. */
    public final int[] vacated;

    /** The indexes in the new list of the items that are put in, rising. */
    public final int[] filled;

    /** For each item that is put in, its place in {@link #vacated}, or {@link Alignment#NEW}. */
    public final int[] sources;

    /** Takes the arrays as they are. */
    public IndexEdit(int[] vacated, int[] filled, int[] sources) {
        this.vacated = vacated;
        this.filled = filled;
        this.sources = sources;
    }

    /** Returns the edit of all that {@code alignment} removes, adds, moves or replaces. */
    public static IndexEdit of(Alignment alignment) {
        int untouched = 0;
        for (int piece = 0; piece < alignment.pieces(); piece++) {
            untouched += alignment.isUntouched(piece) ? alignment.length(piece) : 0;
        }
        int[] vacated = new int[alignment.oldSize() - untouched];
        int[] filled = new int[alignment.size() - untouched];
        int out = 0;
        int passed = 0;
        for (int piece = 0; piece < alignment.pieces(); piece++) {
            if (alignment.isUntouched(piece)) {
                while (passed < alignment.origin(piece)) {
                    vacated[out++] = passed++;
                }
                passed += alignment.length(piece);
            }
        }
        while (out < vacated.length) {
            vacated[out++] = passed++;
        }
        int[] sources = new int[filled.length];
        for (int piece = 0, in = 0; piece < alignment.pieces(); piece++) {
            int origin = alignment.origin(piece);
            for (int i = 0; !alignment.isUntouched(piece) && i < alignment.length(piece); i++) {
                filled[in] = alignment.start(piece) + i;
                sources[in++] = origin == NEW ? NEW : Arrays.binarySearch(vacated, origin);
            }
        }
        return new IndexEdit(vacated, filled, sources);
    }

    /**
     * Compares two lists in linear time. It hashes only what lies between their common ends, and not even that for one move.
     * Both lists must have fast random access.
     *
     * @param same whether an item of the new list needs no edit in the place of an item of the old one
     * @param key as for {@link #matched}
     */
    public static <T> IndexEdit between(
            List<T> before, List<T> after, BiPredicate<T, T> same, @Nullable Function<? super T, ?> key) {
        int start = 0;
        int oldEnd = before.size();
        int newEnd = after.size();
        while (start < oldEnd && start < newEnd && same.test(before.get(start), after.get(start))) {
            start++;
        }
        while (start < oldEnd && start < newEnd && same.test(before.get(oldEnd - 1), after.get(newEnd - 1))) {
            oldEnd--;
            newEnd--;
        }
        int length = newEnd - start;
        IndexEdit edit = new IndexEdit(range(start, oldEnd), range(start, newEnd), new int[length]);
        // When one item moves, all that lies between the common ends turns by one place, forwards or backwards.
        for (int turn : oldEnd == newEnd && length > 1 ? new int[] {1, length - 1} : new int[0]) {
            int in = 0;
            while (in < length && same.test(before.get(start + (in + turn) % length), after.get(start + in))) {
                edit.sources[in] = (in + turn) % length;
                in++;
            }
            if (in == length) {
                return edit;
            }
        }
        return edit.matched(before, after, key);
    }

    /**
     * Returns this edit with other sources: each item that is put in comes from the first one with its key that is taken out.
     *
     * @param key gives the key of an item. If it is null, an item matches only itself.
     */
    public <T> IndexEdit matched(List<T> before, List<T> after, @Nullable Function<? super T, ?> key) {
        int count = filled.length == 0 ? 0 : vacated.length;
        Map<@Nullable Object, Integer> first = key == null ? new IdentityHashMap<>(count) : new HashMap<>(2 * count);
        Function<? super T, ?> keyOf = key == null ? Function.identity() : key;
        int[] nextAlike = new int[count];
        for (int out = count - 1; out >= 0; out--) {
            Integer later = first.put(keyOf.apply(before.get(vacated[out])), out);
            nextAlike[out] = later == null ? NEW : later;
        }
        int[] found = new int[filled.length];
        Arrays.fill(found, NEW);
        for (int in = 0; in < found.length && !first.isEmpty(); in++) {
            Object id = keyOf.apply(after.get(filled[in]));
            Integer out = first.remove(id);
            if (out != null) {
                found[in] = out;
                if (nextAlike[out] != NEW) {
                    first.put(id, nextAlike[out]);
                }
            }
        }
        return new IndexEdit(vacated, filled, found);
    }

    /** Returns the numbers {@code from} to {@code to}. */
    public static int[] range(int from, int to) {
        int[] numbers = new int[to - from];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = from + i;
        }
        return numbers;
    }

    /**
     * Returns the alignment of this edit. An item that is put back between the same neighbours has not moved.
     *
     * @param replaced whether the item at a place in {@link #filled} is another than its source
     */
    public Alignment align(int oldSize, IntPredicate replaced) {
        boolean[] stays = staying();
        Alignment.Builder pieces = new Alignment.Builder(oldSize, Math.min(vacated.length + 2 * filled.length + 1, 64));
        int out = 0;
        int passed = 0;
        for (int in = 0; in <= filled.length; in++) {
            int keptBefore = in < filled.length ? filled[in] - in : oldSize - vacated.length;
            while (passed - out < keptBefore) {
                int next = out < vacated.length ? vacated[out] : oldSize;
                int length = Math.min(next - passed, keptBefore - (passed - out));
                pieces.add(passed, length, 0);
                passed += length;
                if (passed == next && out < vacated.length) {
                    passed++;
                    out++;
                }
            }
            if (in < filled.length && sources[in] == NEW) {
                pieces.add(NEW, 1, 0);
            } else if (in < filled.length) {
                int flags = (stays[in] ? 0 : Alignment.MOVED) | (replaced.test(in) ? Alignment.REPLACED : 0);
                pieces.add(vacated[sources[in]], 1, flags);
            }
        }
        return pieces.build();
    }

    /** Of the items that return to their gap between the kept ones, finds as many as possible that are still in order. */
    private boolean[] staying() {
        boolean[] stays = new boolean[filled.length];
        // tails[n] ends the rising chain of length n + 1 that ends lowest.
        int[] tails = new int[Math.min(filled.length, vacated.length)];
        int[] previous = new int[tails.length == 0 ? 0 : filled.length];
        int longest = 0;
        for (int in = 0; in < previous.length; in++) {
            int source = sources[in];
            if (source != NEW && vacated[source] - source == filled[in] - in) {
                int low = longest > 0 && sources[tails[longest - 1]] < source ? longest : 0;
                for (int high = longest; low < high; ) {
                    int middle = (low + high) >>> 1;
                    if (sources[tails[middle]] < source) {
                        low = middle + 1;
                    } else {
                        high = middle;
                    }
                }
                previous[in] = low == 0 ? -1 : tails[low - 1];
                tails[low] = in;
                longest = Math.max(longest, low + 1);
            }
        }
        for (int in = longest == 0 ? -1 : tails[longest - 1]; in >= 0; in = previous[in]) {
            stays[in] = true;
        }
        return stays;
    }
}
