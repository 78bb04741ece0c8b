package reatom.core.query;

import java.util.Comparator;
import java.util.List;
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
        Comparator<@Nullable Object> byKey = OperatorState.cast(keyOrder);
        int direction = keyOrder == RISING ? 1 : keyOrder == FALLING ? -1 : 0;
        Comparator<LabelledRow> order = (first, second) -> {
            if (direction != 0 && first.rank != second.rank) {
                return first.rank < second.rank ? -direction : direction;
            }
            int result = first.label == second.label ? 0 : byKey.compare(first.value, second.value);
            return result != 0 ? result : Long.compare(first.label, second.label);
        };
        Supplier<SortOperator<T>> state = LabelledRows.<SortOperator<T>>fold(
                source,
                key == null ? RowFunction.identity() : RowFunction.pure(key),
                () -> new SortOperator<T>(OrderedRows.empty(order), false),
                SortOperator::apply,
                "sorted");
        return new QueryView<T>(() -> state.get().sorted.list, source.nameOf("sorted"));
    }

    private static int compareKeys(@Nullable Object first, @Nullable Object second) {
        if (first == null || second == null) {
            return Boolean.compare(first != null, second != null);
        }
        return OperatorState.<Comparable<Object>>cast(first).compareTo(second);
    }

    private SortOperator<T> apply(List<RowChange> changes) {
        if (checked) {
            return applyChecked(changes);
        }
        if (changes.isEmpty()) {
            return this;
        }
        // Comparisons that read no atom hold for good, and so does the order that follows from them.
        Computed<OrderedRows<T>> trial = Reatom.<OrderedRows<T>>computed(() -> sorted.apply(changes));
        OrderedRows<T> next;
        try {
            next = Reatom.<OrderedRows<T>>peek(trial);
        } catch (RuntimeException failed) {
            return applyChecked(changes);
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
