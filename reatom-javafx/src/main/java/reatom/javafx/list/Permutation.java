package reatom.javafx.list;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import reatom.core.primitive.ListChange;

/** A reordering of the items {@link #from} to {@link #to}. The others stay. */
final class Permutation {
    static final Permutation NONE = new Permutation(0, new int[0]);

    final int from;
    final int to;
    private final int[] origins;
    private final int[] targets;

    private Permutation(int from, int[] origins) {
        this.from = from;
        this.to = from + origins.length;
        this.origins = origins;
        this.targets = new int[origins.length];
        for (int i = 0; i < origins.length; i++) {
            targets[origins[i] - from] = from + i;
        }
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
        return start == end ? NONE : new Permutation(from + start, Arrays.copyOfRange(origins, start, end));
    }

    static Permutation ofMoves(List<? extends ListChange.Moved<?>> moves) {
        int low = moves.stream()
                .mapToInt(move -> Math.min(move.from(), move.to()))
                .min()
                .orElse(0);
        int high = moves.stream()
                .mapToInt(move -> Math.max(move.from(), move.to()))
                .max()
                .orElse(-1);
        int[] origins = IntStream.rangeClosed(low, high).toArray();
        for (ListChange.Moved<?> move : moves) {
            int source = move.from() - low;
            int target = move.to() - low;
            int moved = origins[source];
            if (source < target) {
                System.arraycopy(origins, source + 1, origins, source, target - source);
            } else {
                System.arraycopy(origins, target, origins, target + 1, source - target);
            }
            origins[target] = moved;
        }
        return of(low, origins);
    }

    boolean isEmpty() {
        return from == to;
    }

    int target(int index) {
        return index < from || index >= to ? index : targets[index - from];
    }

    int origin(int index) {
        return index < from || index >= to ? index : origins[index - from];
    }
}
