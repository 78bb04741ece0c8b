package reatom.core.query;

import static reatom.core.collection.Alignment.NEW;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import reatom.core.collection.BTree;
import reatom.core.collection.IndexEdit;
import reatom.core.collection.TreeList;

/** An immutable result of an operator: rows in a total order, and the list of their items. A change takes O(log n). */
final class OrderedRows<T> {
    final Comparator<LabelledRow> order;
    final BTree<LabelledRow> rows;
    final TreeList<T> list;

    /** A row to put in, with the old index of the row that it stands for, or {@code NEW}. */
    private record Arrival(LabelledRow row, int origin) {}

    private OrderedRows(Comparator<LabelledRow> order, BTree<LabelledRow> rows, TreeList<T> list) {
        this.order = order;
        this.rows = rows;
        this.list = list;
    }

    static <T> OrderedRows<T> empty(Comparator<LabelledRow> order) {
        return new OrderedRows<>(
                order,
                BTree.empty(),
                TreeList.<LabelledRow, T>viewOf(BTree.empty(), row -> OperatorState.cast(row.item)));
    }

    OrderedRows<T> apply(List<RowChange> changes) {
        if (changes.isEmpty()) {
            return this;
        }
        int[] origins = BTree.favoursRebuilding(changes.size(), rows.size()) ? scanFor(changes) : searchFor(changes);
        return origins == null ? sortAnew(changes) : apply(changes, origins);
    }

    /** Finds the right places for the rows at {@code indexes}. The others must be in order. */
    OrderedRows<T> reinsert(int[] indexes) {
        List<RowChange> changes = new ArrayList<>(indexes.length);
        for (Object row : rows.itemsAt(indexes)) {
            changes.add(new RowChange((LabelledRow) row, (LabelledRow) row));
        }
        return changes.isEmpty() ? this : apply(changes, indexes);
    }

    /** Like {@link #apply(List)}, but does not rely on the rows being in order. */
    OrderedRows<T> sortAnew(List<RowChange> changes) {
        int[] origins = scanFor(changes);
        boolean[] changed = new boolean[rows.size()];
        Arrays.stream(origins).filter(origin -> origin != NEW).forEach(origin -> changed[origin] = true);
        List<RowChange> all = new ArrayList<>(changes);
        int[] allOrigins = Arrays.copyOf(origins, origins.length + rows.size());
        int index = 0;
        for (LabelledRow row : rows) {
            if (!changed[index]) {
                allOrigins[all.size()] = index;
                all.add(new RowChange(row, row));
            }
            index++;
        }
        return apply(all, Arrays.copyOf(allOrigins, all.size()));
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

    private OrderedRows<T> apply(List<RowChange> changes, int[] origins) {
        List<Arrival> arrivals = new ArrayList<>(origins.length);
        int[] leaving = new int[origins.length];
        int count = 0;
        for (int i = 0; i < origins.length; i++) {
            LabelledRow after = changes.get(i).after;
            if (after != null) {
                arrivals.add(new Arrival(after, origins[i]));
            }
            if (origins[i] != NEW) {
                leaving[count++] = origins[i];
            }
        }
        int[] vacated = Arrays.copyOf(leaving, count);
        Arrays.sort(vacated);
        arrivals.sort((first, second) -> order.compare(first.row, second.row));
        Object[] added = new Object[arrivals.size()];
        int[] sources = new int[added.length];
        for (int i = 0; i < added.length; i++) {
            Arrival arrival = arrivals.get(i);
            added[i] = arrival.row;
            sources[i] = arrival.origin == NEW ? NEW : Arrays.binarySearch(vacated, arrival.origin);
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
