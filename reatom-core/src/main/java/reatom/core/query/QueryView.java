package reatom.core.query;

import static java.util.Objects.requireNonNull;
import static reatom.core.Reatom.computed;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.LongSupplier;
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
    private final LongSupplier itemsMutation;
    private final ReadOnlyAtom<Integer> size;

    QueryView(Supplier<TreeList<T>> rows, LongSupplier itemsMutation, @Nullable String name) {
        super(Reatom.<List<T>>computed(rows, name));
        this.rows = rows;
        this.itemsMutation = itemsMutation;
        this.size = computed(() -> get().size(), nameOf("size"));
    }

    /** Returns a query as the one class that it can have. */
    static <T> QueryView<T> of(Query<T> query) {
        return (QueryView<T>) query;
    }

    /** Reads the very items. The value of this atom may hold earlier ones that are equal, but have other atoms. */
    TreeList<T> rows() {
        get();
        return rows.get();
    }

    /**
     * Returns the number of the newest change in place that may have been made inside an item, or 0. Only items that an operator
     * has made count. The read is not tracked, because a reader of the {@link #rows} hears of such a change anyway.
     */
    long itemsMutation() {
        return Reatom.<Long>peek(() -> itemsMutation.getAsLong());
    }

    /** Returns the query of an operator that shows items of this one. */
    QueryView<T> derived(Supplier<TreeList<T>> shown, String operator) {
        return new QueryView<>(shown, itemsMutation, nameOf(operator));
    }

    @Nullable
    String nameOf(String operator) {
        return Wiring.nameOf(this, operator);
    }

    @Override
    public Query<T> filter(Predicate<? super T> test) {
        return FilterOperator.filter(this, requireNonNull(test, "test"));
    }

    @Override
    public <R extends @Nullable Object> Query<R> mapItems(Function<? super T, ? extends R> mapper) {
        requireNonNull(mapper, "mapper");
        return RowTracker.<R>map(
                this,
                RowFunction.<T>exact(mapper::apply),
                (list, edit) -> list.with(edit.indexes(), OperatorState.cast(edit.put().values)),
                "mapItems");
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
        return Sums.sum(this, requireNonNull(amount, "amount"));
    }

    @Override
    public <K extends @Nullable Object> ReadOnlyAtom<Map<K, Query<T>>> groupBy(Function<? super T, ? extends K> key) {
        return new GroupOperator<T, K>(this, requireNonNull(key, "key")).groups();
    }
}
