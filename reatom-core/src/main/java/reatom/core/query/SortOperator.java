package reatom.core.query;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import reatom.core.Reatom;

/** The state of a sorted query. Rows are in order of their keys, and then of their places in the source. */
final class SortOperator<T> {
    static final Comparator<@Nullable Object> RISING = SortOperator::compareKeys;
    static final Comparator<@Nullable Object> FALLING = (first, second) -> compareKeys(second, first);

    private final OrderedRows<T> sorted;

    /** Whether a comparison may run the application's code, which may read atoms. */
    private final boolean checked;

    private SortOperator(OrderedRows<T> sorted, boolean checked) {
        this.sorted = sorted;
        this.checked = checked;
    }

    /** Without a {@code key}, it compares the items themselves. */
    static <T> Query<T> sort(QueryView<T> source, @Nullable Function<T, @Nullable Object> key, Comparator<?> keyOrder) {
        Comparator<@Nullable Object> byKey = Row.cast(keyOrder);
        Comparator<Row> order = (first, second) -> {
            int result = first.label == second.label ? 0 : byKey.compare(first.value, second.value);
            return result != 0 ? result : Long.compare(first.label, second.label);
        };
        boolean natural = List.of(
                        RISING,
                        FALLING,
                        Comparator.<String>naturalOrder(),
                        Comparator.<String>reverseOrder(),
                        String.CASE_INSENSITIVE_ORDER)
                .contains(keyOrder);
        RowTracker<T> tracker = key == null ? new RowTracker<T>(item -> item, 0) : RowTracker.pure(key);
        Supplier<SortOperator<T>> state = tracker.<SortOperator<T>>fold(
                source, () -> new SortOperator<T>(OrderedRows.empty(order), !natural), SortOperator::apply, "sorted");
        return new QueryView<T>(() -> state.get().sorted.list, source.nameOf("sorted"));
    }

    private static int compareKeys(@Nullable Object first, @Nullable Object second) {
        if (first == null || second == null) {
            return Boolean.compare(first != null, second != null);
        }
        return Row.<Comparable<Object>>cast(first).compareTo(second);
    }

    private SortOperator<T> apply(List<RowChange> changes) {
        if (!checked && hasPlainKeys(changes)) {
            return changes.isEmpty() ? this : new SortOperator<>(sorted.apply(changes), false);
        }
        OrderCheck check = new OrderCheck(sorted.order);
        OrderedRows<T> next;
        try {
            next = Reatom.<OrderedRows<T>>peek(
                    () -> sorted.reinsert(check.misplaced(sorted.rows)).apply(changes));
        } catch (RuntimeException failed) {
            // It may have failed on a row that has left. If not, it fails again here, where its reads are tracked.
            next = sorted.sortAnew(changes);
        }
        check.isOrdered(next.rows);
        return next == sorted && checked ? this : new SortOperator<>(next, true);
    }

    /** Whether all new keys are enums or of the JDK's own types, whose order depends on no atom. */
    private static boolean hasPlainKeys(List<RowChange> changes) {
        for (RowChange change : changes) {
            Object key = change.after == null ? null : change.after.value;
            if (key != null && key.getClass().getClassLoader() != null && !(key instanceof Enum)) {
                return false;
            }
        }
        return true;
    }
}
