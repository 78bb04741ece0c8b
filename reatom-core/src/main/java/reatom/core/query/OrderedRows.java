package reatom.core.query;

import static reatom.core.collection.Alignment.NEW;
import static reatom.core.query.OperatorState.cast;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import reatom.core.collection.BTree;
import reatom.core.collection.IndexEdit;
import reatom.core.collection.TreeList;

/**
 * The result of an operator: its rows in their order, and the list of their items, which users see. It is immutable,
 * and making a copy with one row changed takes O(log n).
 */
final class OrderedRows<T> {
    final Comparator<LabelledRow> order;
    final BTree<LabelledRow> rows;
    final TreeList<T> list;

    private OrderedRows(Comparator<LabelledRow> order, BTree<LabelledRow> rows, TreeList<T> list) {
        this.order = order;
        this.rows = rows;
        this.list = list;
    }

    static <T> OrderedRows<T> empty(Comparator<LabelledRow> order) {
        return new OrderedRows<>(
                order, BTree.empty(), TreeList.<LabelledRow, T>viewOf(BTree.empty(), row -> cast(row.item)));
    }

    OrderedRows<T> apply(List<RowChange> changes) {
        if (changes.isEmpty()) {
            return this;
        }
        int[] origins = BTree.favoursRebuilding(changes.size(), rows.size()) ? scanFor(changes) : searchFor(changes);
        return origins == null ? sortAnew(changes) : apply(arrivalsOf(changes, 0), origins);
    }

    /** Returns the same rows under another order. They are out of order until {@link #sortAnew} is called. */
    OrderedRows<T> withOrder(Comparator<LabelledRow> other) {
        return new OrderedRows<>(other, rows, list);
    }

    /** Returns the new row of each change, which is null if it left, and then room for {@code more}. */
    private static @Nullable Object[] arrivalsOf(List<RowChange> changes, int more) {
        @Nullable Object[] arrivals = new Object[changes.size() + more];
        for (int i = 0; i < changes.size(); i++) {
            arrivals[i] = changes.get(i).after;
        }
        return arrivals;
    }

    /** Finds the right places for the rows at {@code indexes}. The others must be in order. */
    OrderedRows<T> reinsert(int[] indexes) {
        return indexes.length == 0 ? this : apply(rows.itemsAt(indexes), indexes);
    }

    /** Like {@link #apply(List)}, but does not rely on the rows being in order. */
    OrderedRows<T> sortAnew(List<RowChange> changes) {
        int[] origins = scanFor(changes);
        boolean[] changed = new boolean[rows.size()];
        Arrays.stream(origins).filter(origin -> origin != NEW).forEach(origin -> changed[origin] = true);
        @Nullable Object[] all = arrivalsOf(changes, rows.size());
        int[] allOrigins = Arrays.copyOf(origins, all.length);
        int count = origins.length;
        int index = 0;
        for (LabelledRow row : rows) {
            if (!changed[index]) {
                allOrigins[count] = index;
                all[count++] = row;
            }
            index++;
        }
        return apply(all, Arrays.copyOf(allOrigins, count));
    }

    /** Returns the old index of each change; null if a row is not where its key says, as when that was changed in place. */
    private int @Nullable [] searchFor(List<RowChange> changes) {
        int[] origins = new int[changes.size()];
        for (int i = 0; i < origins.length; i++) {
            LabelledRow before = changes.get(i).before;
            origins[i] = before == null ? NEW : countBefore(rows, before);
            if (before != null && (origins[i] == rows.size() || rows.get(origins[i]).label != before.label)) {
                return null;
            }
        }
        return origins;
    }

    private int countBefore(BTree<LabelledRow> tree, LabelledRow row) {
        return tree.search(other -> order.compare(other, row) < 0);
    }

    /** Returns the old index of each change, in one pass over the rows. */
    private int[] scanFor(List<RowChange> changes) {
        int[] origins = new int[changes.size()];
        Arrays.fill(origins, NEW);
        int count =
                (int) changes.stream().filter(change -> change.before != null).count();
        if (count > 0) {
            LabelTable places = new LabelTable(count);
            for (int i = 0; i < origins.length; i++) {
                LabelledRow before = changes.get(i).before;
                if (before != null) {
                    places.put(before.label, i);
                }
            }
            int index = 0;
            for (LabelledRow row : rows) {
                int place = places.get(row.label);
                if (place >= 0) {
                    origins[place] = index;
                }
                index++;
            }
        }
        return origins;
    }

    /** Takes out the row at each origin that is not {@code NEW}, and puts in each arrival that is not null. */
    private OrderedRows<T> apply(@Nullable Object[] arrivals, int[] origins) {
        int[] arriving = new int[origins.length];
        int[] leaving = new int[origins.length];
        int in = 0;
        int out = 0;
        for (int i = 0; i < origins.length; i++) {
            if (arrivals[i] != null) {
                arriving[in++] = i;
            }
            if (origins[i] != NEW) {
                leaving[out++] = origins[i];
            }
        }
        int[] vacated = out == rows.size() ? IndexEdit.range(0, out) : Arrays.copyOf(leaving, out);
        Arrays.sort(vacated);
        int[] sorted = IndexSort.sort(
                in,
                (first, second) -> order.compare(cast(arrivals[arriving[first]]), cast(arrivals[arriving[second]])));
        Object[] added = new Object[in];
        int[] sources = new int[in];
        for (int i = 0; i < in; i++) {
            int origin = origins[arriving[sorted[i]]];
            added[i] = cast(arrivals[arriving[sorted[i]]]);
            sources[i] = origin == NEW || out == rows.size() ? origin : Arrays.binarySearch(vacated, origin);
        }
        BTree<LabelledRow> kept = rows.without(vacated);
        IndexEdit edit = new IndexEdit(vacated, placesIn(kept, added), sources);
        Object[] taken = added.length == 0 ? added : rows.itemsAt(vacated);
        BTree<LabelledRow> result = kept.with(edit.filled, added);
        return new OrderedRows<>(
                order,
                result,
                list.edited(
                        result,
                        edit.align(
                                rows.size(),
                                i -> ((LabelledRow) taken[sources[i]]).item != ((LabelledRow) added[i]).item)));
    }

    /** Returns the indexes that sorted rows get among the kept ones. They rise even if the order contradicts itself. */
    private int[] placesIn(BTree<LabelledRow> kept, Object[] added) {
        int[] places = new int[added.length];
        Object[] all = BTree.favoursRebuilding(added.length, kept.size()) ? kept.toArray() : null;
        for (int i = 0, passed = 0; i < places.length; i++) {
            LabelledRow row = (LabelledRow) added[i];
            if (all == null) {
                passed = Math.max(passed, countBefore(kept, row));
            }
            while (all != null && passed < all.length && order.compare((LabelledRow) all[passed], row) < 0) {
                passed++;
            }
            places[i] = passed + i;
        }
        return places;
    }
}
