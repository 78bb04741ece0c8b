package reatom.core.query;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import reatom.core.collection.BTree;
import reatom.core.collection.TrieMap;

/** The state of a query of first occurrences. It knows all rows of each item, so that the second can follow the first. */
final class DistinctOperator<T> {
    /** The rows of equal items, in the order of their labels. The key is the item of the first. */
    private final TrieMap<Object, BTree<LabelledRow>> occurrences;

    private final OrderedRows<T> firsts;

    private DistinctOperator(TrieMap<Object, BTree<LabelledRow>> occurrences, OrderedRows<T> firsts) {
        this.occurrences = occurrences;
        this.firsts = firsts;
    }

    static <T> Query<T> distinct(QueryView<T> source) {
        Supplier<DistinctOperator<T>> state = LabelledRows.<DistinctOperator<T>>fold(
                source,
                RowFunction.identity(),
                () -> new DistinctOperator<>(TrieMap.empty(), OrderedRows.empty(LabelledRow.BY_LABEL)),
                DistinctOperator::apply,
                "distinct");
        return source.derived(() -> state.get().firsts.list, "distinct");
    }

    private DistinctOperator<T> apply(List<RowChange> changes) {
        Map<Object, BTree<LabelledRow>> edited = new HashMap<>();
        // All rows leave before any joins, since a row may get the label that another had.
        for (RowChange change : changes) {
            if (change.before != null) {
                BTree<LabelledRow> rows = rowsOf(change.before, edited);
                edited.put(keyOf(change.before), rows.splice(countBefore(rows, change.before), 1));
            }
        }
        for (RowChange change : changes) {
            if (change.after != null) {
                BTree<LabelledRow> rows = rowsOf(change.after, edited);
                edited.put(keyOf(change.after), rows.splice(countBefore(rows, change.after), 0, change.after));
            }
        }
        TrieMap<Object, BTree<LabelledRow>> next = occurrences;
        List<RowChange> shown = new ArrayList<>();
        for (Map.Entry<Object, BTree<LabelledRow>> entry : edited.entrySet()) {
            LabelledRow before = firstOf(occurrences.get(entry.getKey()));
            LabelledRow after = firstOf(entry.getValue());
            if (before != after) {
                shown.add(new RowChange(before, after));
                // The old key would keep an item alive that has left.
                next = next.without(entry.getKey());
            }
            next = after == null ? next : next.with(keyOf(after), entry.getValue());
        }
        return changes.isEmpty() ? this : new DistinctOperator<>(next, firsts.apply(shown));
    }

    private BTree<LabelledRow> rowsOf(LabelledRow row, Map<Object, BTree<LabelledRow>> edited) {
        BTree<LabelledRow> rows = edited.get(keyOf(row));
        return rows != null ? rows : occurrences.getOrDefault(keyOf(row), BTree.empty());
    }

    private static Object keyOf(LabelledRow row) {
        return OperatorState.cast(row.item);
    }

    private static int countBefore(BTree<LabelledRow> rows, LabelledRow row) {
        return rows.search(other -> other.label < row.label);
    }

    private static @Nullable LabelledRow firstOf(@Nullable BTree<LabelledRow> rows) {
        return rows == null || rows.size() == 0 ? null : rows.get(0);
    }
}
