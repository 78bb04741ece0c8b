package reatom.core.query;

import static reatom.core.collection.Alignment.NEW;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import reatom.core.collection.BTree;
import reatom.core.collection.IndexEdit;

/**
 * The state of an operator that works on {@link LabelledRow}s: these rows in the order of the source, and its result.
 *
 * @param <S> the operator's result
 */
final class LabelledRows<S> {
    private final BTree<LabelledRow> rows;
    private final S result;

    private LabelledRows(BTree<LabelledRow> rows, S result) {
        this.rows = rows;
        this.result = result;
    }

    /** Derives a result that {@code update} keeps in step with the rows. It gets the rows that left, and then the others. */
    static <S> Supplier<S> fold(
            QueryView<?> source,
            RowFunction function,
            Supplier<S> initial,
            BiFunction<S, List<RowChange>, S> update,
            String operator) {
        Supplier<LabelledRows<S>> state = RowTracker.<LabelledRows<S>>fold(
                source,
                function,
                () -> new LabelledRows<>(BTree.empty(), initial.get()),
                (before, edit) -> before.follow(edit, update),
                operator);
        return () -> state.get().result;
    }

    private LabelledRows<S> follow(RowEdit edit, BiFunction<S, List<RowChange>, S> update) {
        List<RowChange> changes = new ArrayList<>(edit.indexes().filled.length + 1);
        BTree<LabelledRow> next =
                edit.isEmpty() ? rows : isInPlace(edit.indexes()) ? replace(edit, changes) : relabel(edit, changes);
        S updated = update.apply(result, changes);
        return next == rows && updated == result ? this : new LabelledRows<>(next, updated);
    }

    private static boolean isInPlace(IndexEdit edit) {
        boolean inPlace = edit.vacated.length == edit.filled.length;
        for (int i = 0; inPlace && i < edit.filled.length; i++) {
            inPlace = edit.sources[i] == i && edit.vacated[i] == edit.filled[i];
        }
        return inPlace;
    }

    /** Rows that stay where they are keep their labels. */
    private BTree<LabelledRow> replace(RowEdit edit, List<RowChange> changes) {
        Object[] replaced = rows.itemsAt(edit.indexes().vacated);
        for (int i = 0; i < replaced.length; i++) {
            LabelledRow before = (LabelledRow) replaced[i];
            LabelledRow after = new LabelledRow(edit.put().items[i], edit.put().values[i], before.label);
            changes.add(new RowChange(before, after));
            replaced[i] = after;
        }
        return rows.edited(edit.indexes(), replaced);
    }

    private BTree<LabelledRow> relabel(RowEdit edit, List<RowChange> changes) {
        int[] filled = edit.indexes().filled;
        int[] sources = edit.indexes().sources;
        Object[] taken = rows.itemsAt(edit.indexes().vacated);
        boolean[] returned = new boolean[taken.length];
        for (int source : sources) {
            if (source != NEW) {
                returned[source] = true;
            }
        }
        for (int i = 0; i < taken.length; i++) {
            if (!returned[i]) {
                changes.add(new RowChange((LabelledRow) taken[i], null));
            }
        }
        BTree<LabelledRow> kept = rows.without(edit.indexes().vacated);
        Object[] added = new Object[filled.length];
        List<int[]> crowded = new ArrayList<>();
        for (int from = 0, to; from < filled.length; from = to) {
            to = BTree.endOfRun(filled, from);
            int gap = filled[from] - from;
            PositionLabels labels = PositionLabels.spread(kept, gap, gap, to - from);
            if (labels.step() == 0) {
                crowded.add(new int[] {filled[from], filled[to - 1] + 1});
            }
            for (int i = from; i < to; i++) {
                LabelledRow row = new LabelledRow(edit.put().items[i], edit.put().values[i], labels.get(i - from));
                changes.add(new RowChange(sources[i] == NEW ? null : (LabelledRow) taken[sources[i]], row));
                added[i] = row;
            }
        }
        BTree<LabelledRow> edited = kept.with(filled, added);
        return crowded.isEmpty() ? edited : makeRoom(edited, crowded, changes);
    }

    /** Gives new labels to the rows around each crowded run. Each row still has one change at most. */
    private static BTree<LabelledRow> makeRoom(BTree<LabelledRow> rows, List<int[]> crowded, List<RowChange> changes) {
        IdentityHashMap<LabelledRow, Integer> places = new IdentityHashMap<>();
        for (int i = 0; i < changes.size(); i++) {
            LabelledRow after = changes.get(i).after;
            if (after != null) {
                places.put(after, i);
            }
        }
        BTree<LabelledRow> result = rows;
        for (int[] run : crowded) {
            result = PositionLabels.makeRoom(result, run[0], run[1], (before, after) -> {
                Integer place = places.remove(before);
                if (place == null) {
                    places.put(after, changes.size());
                    changes.add(new RowChange(before, after));
                } else {
                    places.put(after, place);
                    changes.set(place, new RowChange(changes.get(place).before, after));
                }
            });
        }
        return result;
    }
}
