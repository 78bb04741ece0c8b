package reatom.javafx.collection;

import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import reatom.core.collection.Alignment;

/** A reordering of the items {@link #from} to {@link #to}. The others stay. */
public final class Permutation {
    static final Permutation NONE = new Permutation(0, 0, index -> index, index -> index, index -> index);

    /** If more than one item in so many moves, the list counts as reordered. */
    private static final int FEW = 4;

    final int from;
    final int to;
    private final IntUnaryOperator origins;
    private final IntUnaryOperator targets;
    private final IntUnaryOperator places;

    private Permutation(int from, int to, IntUnaryOperator origins, IntUnaryOperator targets, IntUnaryOperator places) {
        this.from = from;
        this.to = to;
        this.origins = origins;
        this.targets = targets;
        this.places = places;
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
        if (first == end) {
            return NONE;
        }
        Alignment back = order.inverse();
        long moved = IntStream.range(first, end).filter(order::isMoved).count();
        return new Permutation(
                order.start(first),
                order.start(end),
                order::originOf,
                back::originOf,
                moved < order.size() / FEW ? index -> nextStaying(back, index) : IntUnaryOperator.identity());
    }

    /** Returns the new index of the first item from {@code index} on that did not move itself. */
    private static int nextStaying(Alignment back, int index) {
        for (int piece = back.pieceAt(index); piece < back.pieces(); piece++) {
            if (!back.isMoved(piece)) {
                return back.originOf(Math.max(index, back.start(piece)));
            }
        }
        return index;
    }

    /** Returns where a place ends up. It goes with the items around it while few pass them, and stays if all are reordered. */
    int place(int index) {
        return index < from || index >= to ? index : places.applyAsInt(index);
    }

    /** Returns whether every item stays where it is. */
    public boolean isEmpty() {
        return from == to;
    }

    int target(int index) {
        return index < from || index >= to ? index : targets.applyAsInt(index);
    }

    int origin(int index) {
        return index < from || index >= to ? index : origins.applyAsInt(index);
    }
}
