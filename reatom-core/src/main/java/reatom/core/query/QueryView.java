package reatom.core.query;

import static java.util.Objects.requireNonNull;
import static reatom.core.Reatom.computed;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;
import reatom.core.ReadOnlyAtom;
import reatom.core.ReadOnlyAtomView;
import reatom.core.Reatom;
import reatom.core.Wiring;
import reatom.core.collection.TreeList;

/** A query as users hold it: a computed of an operator's list, and the way to further operators. */
final class QueryView<T> extends ReadOnlyAtomView<List<T>> implements Query<T> {
    private final Supplier<TreeList<T>> rows;
    private final ReadOnlyAtom<Integer> size;

    QueryView(Supplier<TreeList<T>> rows, @Nullable String name) {
        super(Reatom.<List<T>>computed(rows, name));
        this.rows = rows;
        this.size = computed(() -> get().size(), nameOf("size"));
    }

    /** Reads the very items. The value of this atom may hold earlier ones that are equal, but have other atoms. */
    TreeList<T> rows() {
        get();
        return rows.get();
    }

    @Nullable
    String nameOf(String operator) {
        return Wiring.nameOf(this, operator);
    }

    @Override
    public Query<T> filter(Predicate<? super T> test) {
        requireNonNull(test, "test");
        return inSourceOrder(
                RowTracker.<T>pure(test::test), row -> Boolean.TRUE.equals(row.value) ? row : null, "filter");
    }

    @Override
    public <R extends @Nullable Object> Query<R> mapItems(Function<? super T, ? extends R> mapper) {
        requireNonNull(mapper, "mapper");
        // A row of its own, so that the list does not keep the source's item alive.
        return inSourceOrder(
                RowTracker.<T>exact(mapper::apply),
                row -> new TrackedRow(row.value, null, row.label, null),
                "mapItems");
    }

    /** Lists the rows that {@code entry} makes of the tracked ones. */
    private <R> Query<R> inSourceOrder(
            RowTracker<T> tracker, Function<TrackedRow, @Nullable TrackedRow> entry, String operator) {
        Supplier<OrderedRows<R>> state = tracker.<OrderedRows<R>>fold(
                this,
                () -> OrderedRows.empty(TrackedRow.BY_LABEL),
                (before, changes) -> before.apply(RowChange.map(changes, entry)),
                operator);
        return new QueryView<R>(() -> state.get().list, nameOf(operator));
    }

    @Override
    public <K extends Comparable<? super K>> Query<T> sortedBy(Function<? super T, ? extends @Nullable K> key) {
        requireNonNull(key, "key");
        return SortOperator.<T>sort(this, key::apply, SortOperator.RISING);
    }

    @Override
    public <K extends Comparable<? super K>> Query<T> sortedByDescending(
            Function<? super T, ? extends @Nullable K> key) {
        requireNonNull(key, "key");
        return SortOperator.<T>sort(this, key::apply, SortOperator.FALLING);
    }

    @Override
    public <K extends @Nullable Object> Query<T> sortedBy(
            Function<? super T, ? extends K> key, Comparator<? super K> order) {
        requireNonNull(key, "key");
        return SortOperator.<T>sort(this, key::apply, requireNonNull(order, "order"));
    }

    @Override
    public Query<T> sorted(Comparator<? super T> order) {
        return SortOperator.<T>sort(this, null, requireNonNull(order, "order"));
    }

    @Override
    public Query<T> limit(int count) {
        if (count < 0) {
            throw new IllegalArgumentException(name() + " cannot be limited to " + count + " items");
        }
        return PageOperator.page(this, () -> 0, count, "limit");
    }

    @Override
    public Query<T> page(Supplier<Integer> index, int size) {
        requireNonNull(index, "index");
        if (size < 1) {
            throw new IllegalArgumentException("A page of " + name() + " needs at least 1 item, not " + size);
        }
        return PageOperator.page(this, index, size, "page");
    }

    @Override
    public ReadOnlyAtom<Integer> size() {
        return size;
    }

    @Override
    public ReadOnlyAtom<Long> sum(ToLongFunction<? super T> amount) {
        requireNonNull(amount, "amount");
        return Reatom.<Long>computed(
                RowTracker.<T>pure(amount::applyAsLong).<Long>fold(this, () -> 0L, QueryView::add, "sum"),
                nameOf("sum"));
    }

    private static Long add(Long before, List<RowChange> changes) {
        long sum = before;
        for (RowChange change : changes) {
            sum += amountOf(change.after) - amountOf(change.before);
        }
        return sum;
    }

    private static long amountOf(@Nullable TrackedRow row) {
        return row != null && row.value instanceof Long amount ? amount : 0;
    }

    @Override
    public <K extends @Nullable Object> ReadOnlyAtom<Map<K, Query<T>>> groupBy(Function<? super T, ? extends K> key) {
        return new GroupOperator<T, K>(this, requireNonNull(key, "key")).groups();
    }
}
