package reatom.core.collection;

import static reatom.core.collection.Alignment.NEW;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.function.IntPredicate;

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

    /** Compares two lists by the identity of their items. It hashes only what lies between their common ends. */
    static IndexEdit between(Object[] before, Object[] after) {
        int start = 0;
        int oldEnd = before.length;
        int newEnd = after.length;
        while (start < oldEnd && start < newEnd && before[start] == after[start]) {
            start++;
        }
        while (start < oldEnd && start < newEnd && before[oldEnd - 1] == after[newEnd - 1]) {
            oldEnd--;
            newEnd--;
        }
        IdentityHashMap<Object, Integer> first = new IdentityHashMap<>(start < newEnd ? oldEnd - start : 0);
        int[] nextAlike = new int[oldEnd - start];
        for (int i = oldEnd - 1; i >= start && start < newEnd; i--) {
            Integer later = first.put(before[i], i - start);
            nextAlike[i - start] = later == null ? NEW : later;
        }
        int[] sources = new int[newEnd - start];
        for (int i = 0; i < sources.length; i++) {
            Integer found = first.isEmpty() ? null : first.get(after[start + i]);
            sources[i] = found == null ? NEW : found;
            if (sources[i] != NEW) {
                first.put(after[start + i], nextAlike[sources[i]]);
            }
        }
        return new IndexEdit(range(start, oldEnd), range(start, newEnd), sources);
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
