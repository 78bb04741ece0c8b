package reatom.core.collection;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/**
 * How one list was made of another: the new list as a row of pieces, each of them new or cut from the old list. It holds
 * positions alone, so remembering it keeps no item alive.
 *
 * <p>A moved or replaced piece is one item. The pieces that are not moved keep their order.
 */
public final class Alignment {
    /** The origin of a piece that the old list did not have. */
    public static final int NEW = -1;

    static final int MOVED = 1;
    static final int REPLACED = 2;

    private final int oldSize;

    /** Three numbers for each piece: its origin, its end in the new list, and its flags. */
    private final int[] data;

    private Alignment(int oldSize, int[] data) {
        this.oldSize = oldSize;
        this.data = data;
    }

    /** Returns the alignment that puts {@code added} new items in the place of {@code removed} ones. */
    public static Alignment splice(int size, int index, int removed, int added) {
        return new Builder(size, 3)
                .add(0, index, 0)
                .add(NEW, added, 0)
                .add(index + removed, size - index - removed, 0)
                .build();
    }

    /** Returns the alignment that keeps only the items {@code from} to {@code to}. */
    public static Alignment slice(int size, int from, int to) {
        return new Builder(size, 1).add(from, to - from, 0).build();
    }

    static Alignment replace(int size, int index) {
        return new Builder(size, 3)
                .add(0, index, 0)
                .add(index, 1, REPLACED)
                .add(index + 1, size - index - 1, 0)
                .build();
    }

    static Alignment move(int size, int from, int to) {
        Builder pieces = new Builder(size, 4).add(0, Math.min(from, to), 0);
        if (from < to) {
            pieces.add(from + 1, to - from, 0).add(from, 1, MOVED);
        } else {
            pieces.add(from, 1, MOVED).add(to, from - to, 0);
        }
        int rest = Math.max(from, to) + 1;
        return pieces.add(rest, size - rest, 0).build();
    }

    /** Returns the size of the old list. */
    public int oldSize() {
        return oldSize;
    }

    /** Returns the size of the new list. */
    public int size() {
        return start(pieces());
    }

    /** Returns the number of pieces. */
    public int pieces() {
        return data.length / 3;
    }

    /** Returns the index of a piece in the old list, or {@link #NEW}. */
    public int origin(int piece) {
        return data[3 * piece];
    }

    /** Returns the index of a piece in the new list. */
    public int start(int piece) {
        return piece == 0 ? 0 : data[3 * piece - 2];
    }

    /** Returns the number of items in a piece. */
    public int length(int piece) {
        return start(piece + 1) - start(piece);
    }

    /** Returns whether a piece may have left its order. */
    public boolean isMoved(int piece) {
        return (flags(piece) & MOVED) != 0;
    }

    /** Returns whether a piece may hold another item than before. */
    public boolean isReplaced(int piece) {
        return (flags(piece) & REPLACED) != 0;
    }

    /** Returns whether a piece is neither new, moved nor replaced. */
    public boolean isUntouched(int piece) {
        return origin(piece) != NEW && flags(piece) == 0;
    }

    private int flags(int piece) {
        return data[3 * piece + 2];
    }

    /** Returns whether the new list has the very items of the old one. */
    public boolean changesNothing() {
        return size() == oldSize && (oldSize == 0 || (pieces() == 1 && isUntouched(0)));
    }

    /** Returns the pieces that are not new, in the order that they had. */
    public int[] keptInOldOrder() {
        if (pieces() > oldSize / 8) {
            // With so many pieces, a pass over the old list is cheaper than a sort.
            int[] startingAt = new int[oldSize];
            for (int piece = 0; piece < pieces(); piece++) {
                if (origin(piece) != NEW) {
                    startingAt[origin(piece)] = piece + 1;
                }
            }
            int count = 0;
            for (int index = 0; index < oldSize; index++) {
                if (startingAt[index] != 0) {
                    startingAt[count++] = startingAt[index] - 1;
                }
            }
            return Arrays.copyOf(startingAt, count);
        }
        long[] keys = new long[pieces()];
        int count = 0;
        for (int piece = 0; piece < keys.length; piece++) {
            if (origin(piece) != NEW) {
                keys[count++] = (long) origin(piece) << 32 | piece;
            }
        }
        Arrays.sort(keys, 0, count);
        int[] kept = new int[count];
        Arrays.setAll(kept, i -> (int) keys[i]);
        return kept;
    }

    /** Returns the alignment that undoes this one. */
    public Alignment inverse() {
        Builder result = new Builder(size(), pieces() + 1);
        int passed = 0;
        for (int piece : keptInOldOrder()) {
            result.add(NEW, origin(piece) - passed, 0).add(start(piece), length(piece), flags(piece));
            passed = origin(piece) + length(piece);
        }
        return result.add(NEW, oldSize - passed, 0).build();
    }

    /** Returns the net effect of this alignment and then {@code next}. */
    public Alignment then(Alignment next) {
        Builder result = new Builder(oldSize, pieces() + next.pieces());
        for (int later = 0; later < next.pieces(); later++) {
            int from = next.origin(later);
            if (from == NEW) {
                result.add(NEW, next.length(later), 0);
                continue;
            }
            int to = from + next.length(later);
            for (int piece = pieceAt(from); from < to; piece++) {
                int length = Math.min(to, start(piece + 1)) - from;
                if (origin(piece) == NEW) {
                    result.add(NEW, length, 0);
                } else {
                    result.add(origin(piece) + from - start(piece), length, flags(piece) | next.flags(later));
                }
                from += length;
            }
        }
        return result.build();
    }

    /** Returns the alignment of only the items that both lists have, which is a permutation. */
    public Alignment reordering() {
        int[] origins = new int[pieces()];
        int kept = 0;
        for (int piece : keptInOldOrder()) {
            origins[piece] = kept;
            kept += length(piece);
        }
        Builder result = new Builder(kept, pieces());
        for (int piece = 0; piece < origins.length; piece++) {
            result.add(origins[piece], origin(piece) == NEW ? 0 : length(piece), flags(piece) & MOVED);
        }
        return result.build();
    }

    /** Returns the old index of the item at {@code index} of the new list, or {@link #NEW}. */
    public int originOf(int index) {
        int piece = pieceAt(index);
        return origin(piece) == NEW ? NEW : origin(piece) + index - start(piece);
    }

    /** Returns the piece that holds an index of the new list. */
    public int pieceAt(int index) {
        int low = 0;
        int high = pieces() - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (start(middle + 1) <= index) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** Whether two lists of one size are equal. It skips the pieces that are where they were. */
    boolean equal(List<?> from, List<?> to) {
        for (int piece = 0; piece < pieces(); piece++) {
            if (origin(piece) != start(piece) || isReplaced(piece)) {
                for (int i = start(piece); i < start(piece + 1); i++) {
                    if (!Objects.equals(from.get(i), to.get(i))) {
                        return false;
                    }
                }
            }
        }
        return true;
    }

    /** Collects the pieces in their new order, and joins neighbours that can be one. */
    static final class Builder {
        private final int oldSize;
        private int[] data;
        private int used;
        private int size;

        /** The origin with which the next piece would continue the last. */
        private int continuation = Integer.MIN_VALUE;

        Builder(int oldSize, int expectedPieces) {
            this.oldSize = oldSize;
            this.data = new int[3 * expectedPieces];
        }

        Builder add(int origin, int length, int flags) {
            if (length == 0) {
                return this;
            }
            if (flags != 0 || origin != continuation) {
                if (used == data.length) {
                    data = Arrays.copyOf(data, 2 * used + 3);
                }
                data[used] = origin;
                data[used + 2] = flags;
                used += 3;
            }
            size += length;
            data[used - 2] = size;
            continuation = origin == NEW ? NEW : flags == 0 ? origin + length : Integer.MIN_VALUE;
            return this;
        }

        Alignment build() {
            return new Alignment(oldSize, used == data.length ? data : Arrays.copyOf(data, used));
        }
    }
}
