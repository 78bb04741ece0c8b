package reatom.core.query;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import reatom.core.Computed;
import reatom.core.Reatom;
import reatom.core.Wiring;

/** The state of a sorted query. Rows are in order of their keys, and then of their places in the source. */
final class SortOperator<T> {
    static final Comparator<@Nullable Object> RISING = SortOperator::compareKeys;
    static final Comparator<@Nullable Object> FALLING = (first, second) -> compareKeys(second, first);

    private final OrderedRows<T> sorted;

    /** Whether a comparison has read an atom or thrown, so that an {@link OrderCheck} must track them all. */
    private final boolean checked;

    private SortOperator(OrderedRows<T> sorted, boolean checked) {
        this.sorted = sorted;
        this.checked = checked;
    }

    /** Without a {@code key}, it compares the items themselves. */
    static <T> Query<T> sort(QueryView<T> source, @Nullable Function<T, @Nullable Object> key, Comparator<?> keyOrder) {
        Comparator<LabelledRow> order = orderOfRows(keyOrder);
        return sort(source, key == null ? RowFunction.identity() : RowFunction.key(key), () -> order);
    }

    /** Sorts by the comparators of the columns that {@code keys} names. */
    static <T> Query<T> sortByColumns(
            QueryView<T> source, Supplier<? extends List<SortKey>> keys, Map<String, Comparator<? super T>> columns) {
        Computed<List<SortKey>> chosen = Reatom.computed(() -> List.copyOf(keys.get()));
        return sort(source, RowFunction.identity(), chosen.map(list -> {
            Comparator<T> order = null;
            for (SortKey key : list) {
                Comparator<T> column = OperatorState.cast(columns.get(key.column()));
                if (!columns.containsKey(key.column())) {
                    throw new IllegalArgumentException(source.name() + " cannot be sorted by \"" + key.column()
                            + "\": it has comparators only for " + new TreeSet<>(columns.keySet()));
                }
                column = key.descending() ? column.reversed() : column;
                order = order == null ? column : order.thenComparing(column);
            }
            return order == null ? LabelledRow.BY_LABEL : orderOfRows(order);
        }));
    }

    private static <T> Query<T> sort(QueryView<T> source, RowFunction key, Supplier<Comparator<LabelledRow>> order) {
        Supplier<SortOperator<T>> state = LabelledRows.<SortOperator<T>>fold(
                source,
                key,
                () -> new SortOperator<T>(OrderedRows.empty(order.get()), false),
                (before, changes) -> before.apply(changes, order.get()),
                "sorted");
        return source.derived(() -> state.get().sorted.list, "sorted");
    }

    private static Comparator<LabelledRow> orderOfRows(Comparator<?> keyOrder) {
        Comparator<@Nullable Object> byKey = OperatorState.cast(keyOrder);
        int direction = keyOrder == RISING ? 1 : keyOrder == FALLING ? -1 : 0;
        return (first, second) -> {
            if (direction != 0 && first.rank != second.rank) {
                return first.rank < second.rank ? -direction : direction;
            }
            int result = first.label == second.label ? 0 : byKey.compare(first.value, second.value);
            return result != 0 ? result : Long.compare(first.label, second.label);
        };
    }

    private static int compareKeys(@Nullable Object first, @Nullable Object second) {
        if (first == null || second == null) {
            return Boolean.compare(first != null, second != null);
        }
        return OperatorState.<Comparable<Object>>cast(first).compareTo(second);
    }

    private SortOperator<T> apply(List<RowChange> changes, Comparator<LabelledRow> order) {
        boolean anew = order != sorted.order;
        if (checked && !anew) {
            return applyChecked(changes);
        }
        if (changes.isEmpty() && !anew) {
            return this;
        }
        // Comparisons that read no atom hold for good, and so does the order that follows from them.
        Supplier<OrderedRows<T>> sorting =
                () -> anew ? sorted.withOrder(order).sortAnew(changes) : sorted.apply(changes);
        Computed<OrderedRows<T>> trial = Reatom.<OrderedRows<T>>computed(sorting);
        OrderedRows<T> next;
        try {
            next = Reatom.<OrderedRows<T>>peek(trial);
        } catch (RuntimeException failed) {
            return anew ? tracked(sorting.get()) : applyChecked(changes);
        }
        return Wiring.hasSources(trial) ? tracked(next) : new SortOperator<>(next, false);
    }

    private SortOperator<T> applyChecked(List<RowChange> changes) {
        OrderedRows<T> next;
        try {
            next = Reatom.<OrderedRows<T>>peek(
                    () -> sorted.reinsert(new OrderCheck(sorted.order).misplaced(sorted.rows))
                            .apply(changes));
        } catch (RuntimeException failed) {
            // It may have failed on a row that has left. If not, it fails again here, where its reads are tracked.
            next = sorted.sortAnew(changes);
        }
        return tracked(next);
    }

    /** Makes the running derivation depend on what the comparisons of neighbours read. */
    private SortOperator<T> tracked(OrderedRows<T> next) {
        new OrderCheck(next.order).isOrdered(next.rows);
        return next == sorted && checked ? this : new SortOperator<>(next, true);
    }
}
