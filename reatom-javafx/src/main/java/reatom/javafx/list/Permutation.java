package reatom.javafx.list;

import java.util.function.IntUnaryOperator;
import reatom.core.collection.Alignment;

/** A reordering of the items {@link #from} to {@link #to}. The others stay. */
final class Permutation {
    static final Permutation NONE = new Permutation(0, 0, index -> index, index -> index);

    final int from;
    final int to;
    private final IntUnaryOperator origins;
    private final IntUnaryOperator targets;

    private Permutation(int from, int to, IntUnaryOperator origins, IntUnaryOperator targets) {
        this.from = from;
        this.to = to;
        this.origins = origins;
        this.targets = targets;
    }

    /** {@code origins[i]} is the old index of the item that comes to {@code from + i}. */
    static Permutation of(int from, int[] origins) {
        int start = 0;
        int end = origins.length;
        while (start < end && origins[start] == from + start) {
            start++;
        }
        while (start < end && origins[end - 1] == from + end - 1) {
            end--;
        }
        int[] targets = new int[origins.length];
        for (int i = start; i < end; i++) {
            targets[origins[i] - from] = from + i;
        }
        return start == end
                ? NONE
                : new Permutation(from + start, from + end, i -> origins[i - from], i -> targets[i - from]);
    }

    /** Returns the reordering of the items that {@code alignment} keeps. It costs their pieces, not the distance of a move. */
    static Permutation of(Alignment alignment) {
        Alignment order = alignment.reordering();
        int first = 0;
        int end = order.pieces();
        while (first < end && order.origin(first) == order.start(first)) {
            first++;
        }
        while (first < end && order.origin(end - 1) == order.start(end - 1)) {
            end--;
        }
        return first == end
                ? NONE
                : new Permutation(order.start(first), order.start(end), order::originOf, order.inverse()::originOf);
    }

    boolean isEmpty() {
        return from == to;
    }

    int target(int index) {
        return index < from || index >= to ? index : targets.applyAsInt(index);
    }

    int origin(int index) {
        return index < from || index >= to ? index : origins.applyAsInt(index);
    }
}
