package reatom.core.primitive;

import static reatom.core.collection.Alignment.NEW;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import reatom.core.collection.Alignment;

/** Turns the alignment of two lists into change records, in O(k log k) for k pieces. */
final class ListChanges<T extends @Nullable Object> {
    private final Alignment alignment;
    private final List<T> from;
    private final List<T> to;
    private final int[] oldOrder;
    private final List<ListChange<T>> changes = new ArrayList<>();

    ListChanges(Alignment alignment, List<T> from, List<T> to) {
        this.alignment = alignment;
        this.from = from;
        this.to = to;
        this.oldOrder = alignment.keptInOldOrder();
    }

    List<ListChange<T>> records() {
        addRemovals();
        addMoves();
        addArrivals();
        return Collections.unmodifiableList(changes);
    }

    private void addRemovals() {
        int index = 0;
        int passed = 0;
        for (int piece : oldOrder) {
            int origin = alignment.origin(piece);
            if (origin > passed) {
                changes.add(new ListChange.Removed<T>(index, from.subList(passed, origin)));
            }
            index += alignment.length(piece);
            passed = origin + alignment.length(piece);
        }
        if (passed < from.size()) {
            changes.add(new ListChange.Removed<T>(index, from.subList(passed, from.size())));
        }
    }

    /**
     * The pieces that did not move are in order already, so it is enough to put each other one behind its new neighbour.
     * All places that a piece has or gets are numbered in order, and an index is the sum of the lengths before a place.
     */
    private void addMoves() {
        int pieces = alignment.pieces();
        int[] oldPlaces = new int[pieces];
        int[] newPlaces = new int[pieces];
        int place = 0;
        for (int piece = 0, old = 0; piece <= pieces; piece++) {
            if (piece < pieces && alignment.isMoved(piece)) {
                newPlaces[piece] = ++place;
            } else if (piece == pieces || alignment.origin(piece) != NEW) {
                for (int passed = -1; passed != piece && old < oldOrder.length; ) {
                    passed = oldOrder[old++];
                    oldPlaces[passed] = ++place;
                }
            }
        }
        int[] sums = new int[place + 1];
        for (int piece : oldOrder) {
            add(sums, oldPlaces[piece], alignment.length(piece));
        }
        for (int piece = 0; piece < pieces; piece++) {
            if (alignment.isMoved(piece)) {
                add(sums, oldPlaces[piece], -1);
                int source = sumUpTo(sums, oldPlaces[piece]);
                int target = sumUpTo(sums, newPlaces[piece]);
                add(sums, newPlaces[piece], 1);
                if (source != target) {
                    changes.add(new ListChange.Moved<T>(source, target));
                }
            }
        }
    }

    // The sums are a Fenwick tree.
    private static void add(int[] sums, int place, int amount) {
        for (int i = place; i < sums.length; i += i & -i) {
            sums[i] += amount;
        }
    }

    private static int sumUpTo(int[] sums, int place) {
        int sum = 0;
        for (int i = place; i > 0; i -= i & -i) {
            sum += sums[i];
        }
        return sum;
    }

    private void addArrivals() {
        for (int piece = 0; piece < alignment.pieces(); piece++) {
            int index = alignment.start(piece);
            int origin = alignment.origin(piece);
            if (origin == NEW) {
                changes.add(new ListChange.Added<T>(index, to.subList(index, index + alignment.length(piece))));
            } else if (alignment.isReplaced(piece) && from.get(origin) != to.get(index)) {
                changes.add(new ListChange.Replaced<T>(index, to.get(index), from.get(origin)));
            }
        }
    }
}
