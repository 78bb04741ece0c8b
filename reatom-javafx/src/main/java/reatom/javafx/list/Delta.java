package reatom.javafx.list;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import reatom.core.primitive.ListChange;

/** The way from one list to another, in three steps: removals, a permutation, then additions and replacements. */
record Delta<T>(Splices<T> removals, Permutation permutation, Splices<T> arrivals) {

    static <T> Delta<T> ofRecords(List<ListChange<T>> changes, @Nullable Function<? super T, ?> key) {
        Splices<T> removals = new Splices<>();
        Splices<T> arrivals = new Splices<>();
        List<ListChange.Moved<T>> moves = new ArrayList<>();
        for (ListChange<T> change : changes) {
            if (change instanceof ListChange.Removed<T> removed) {
                removals.add(removed.index(), removed.index(), removed.items(), false);
            } else if (change instanceof ListChange.Moved<T> moved) {
                moves.add(moved);
            } else if (change instanceof ListChange.Added<T> added) {
                arrivals.add(added.index(), added.index() + added.items().size(), List.of(), false);
            } else if (change instanceof ListChange.Replaced<T> put) {
                boolean sameRow = key == null || Objects.equals(key.apply(put.item()), key.apply(put.previous()));
                arrivals.add(put.index(), put.index() + 1, Collections.singletonList(put.previous()), sameRow);
            }
        }
        return new Delta<>(removals, Permutation.ofMoves(moves), arrivals);
    }

    /** The number of runs that change, with the permutation as one. */
    int size() {
        return removals.parts.size() + (permutation.isEmpty() ? 0 : 1) + arrivals.parts.size();
    }

    /** Returns the new index of a row, or -1 if it is gone. */
    int follow(int index) {
        int kept = removals.follow(index);
        return kept < 0 ? -1 : arrivals.follow(permutation.target(kept));
    }

    /** Returns where a place in the list ends up. It moves with what is added or removed before it, not with its row. */
    int place(int index) {
        return arrivals.place(removals.place(index));
    }
}
