package reatom.javafx.collection;

import static reatom.core.collection.Alignment.NEW;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import reatom.core.collection.Alignment;

/**
 * The way from one list to another, in three steps: removals, a permutation, then additions and replacements.
 *
 * @param index finds arrivals by their keys; null unless a worker has {@linkplain DeltasAhead prepared} this delta
 * @param replacesAll whether the steps are too many to announce, so that the listeners hear of one replacement of all rows
 */
public record ListDelta<T>(
        Splices<T> removals,
        Permutation permutation,
        Splices<T> arrivals,
        @Nullable ArrivalIndex<T> index,
        boolean replacesAll) {

    /** Returns the delta between two immutable lists, at the cost of the alignment's pieces. */
    static <T> ListDelta<T> of(
            Alignment alignment, List<T> before, List<T> after, @Nullable Function<? super T, ?> key) {
        Splices<T> removals = new Splices<>();
        int passed = 0;
        for (int piece : alignment.keptInOldOrder()) {
            remove(removals, before, passed, alignment.origin(piece));
            passed = alignment.origin(piece) + alignment.length(piece);
        }
        remove(removals, before, passed, before.size());
        Splices<T> arrivals = new Splices<>();
        boolean moves = false;
        for (int piece = 0; piece < alignment.pieces(); piece++) {
            int origin = alignment.origin(piece);
            int index = alignment.start(piece);
            moves |= alignment.isMoved(piece);
            if (origin == NEW) {
                arrivals.add(index, index + alignment.length(piece), List.of(), false);
            } else if (alignment.isReplaced(piece) && before.get(origin) != after.get(index)) {
                boolean sameRow =
                        key == null || Objects.equals(key.apply(before.get(origin)), key.apply(after.get(index)));
                arrivals.add(index, index + 1, before.subList(origin, origin + 1), sameRow);
            }
        }
        return new ListDelta<>(removals, moves ? Permutation.of(alignment) : Permutation.NONE, arrivals, null, false);
    }

    ListDelta<T> prepared(ArrivalIndex<T> arrived, boolean isLarge) {
        return new ListDelta<>(removals, permutation, arrivals, arrived, isLarge && size() > 0);
    }

    /** Returns whether this is a change of a long list that came from a worker. The FX thread must not look at all its rows. */
    public boolean isPrepared() {
        return index != null;
    }

    /** Returns rows that are new or have a new item, and among them all that have the key of an item of {@code wanted}. */
    @SuppressWarnings("unchecked") // The items are those of a control that shows this list.
    public IntStream arrivalsAmong(List<?> wanted) {
        return index != null
                ? index.rowsOf((List<T>) wanted)
                : arrivals.parts.stream().flatMapToInt(part -> IntStream.range(part.from(), part.to()));
    }

    /** Compares two lists that have fast random access, and matches their items by equality. */
    static <T> ListDelta<T> between(List<T> before, List<T> after) {
        return of(KeyedDiff.between(before, after, null), before, after, null);
    }

    private static <T> void remove(Splices<T> removals, List<T> before, int from, int to) {
        if (from < to) {
            int index = from + removals.growth();
            removals.add(index, index, before.subList(from, to), false);
        }
    }

    /** The number of runs that change, with the permutation as one. */
    public int size() {
        return removals.parts.size() + (permutation.isEmpty() ? 0 : 1) + arrivals.parts.size();
    }

    /** Returns the new index of a row, or -1 if it is gone. */
    public int follow(int index) {
        int kept = removals.follow(index);
        return kept < 0 ? -1 : arrivals.follow(permutation.target(kept));
    }

    /** Returns where a place in the list ends up. It moves with what comes, goes or passes before it, not with its row. */
    public int place(int index) {
        return arrivals.place(permutation.place(removals.place(index)));
    }
}
