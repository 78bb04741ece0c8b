package reatom.core.query;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;
import reatom.core.ReadOnlyAtom;

/**
 * A computed list that always equals the stream that says the same. While it is observed, an edit of its source or of an
 * atom of one row costs O(log n). Its values are immutable, and have {@link reatom.core.primitive.ListChange} records.
 *
 * <p>The functions are tracked per row, and may read any atom. If one throws, so does reading the query. Each call of an
 * operator makes a new query with state of its own, so keep the result in a field. A query lets go of a removed row
 * when it is next brought up to date, which for an observed one is at once.
 *
 * @param <T> the type of the items
 */
public sealed interface Query<T extends @Nullable Object> extends ReadOnlyAtom<List<T>> permits QueryView {

    /** Keeps the items that pass {@code test}. */
    Query<T> filter(Predicate<? super T> test);

    /** Sorts by rising key, with null keys first. Items with equal keys keep their order. */
    <K extends Comparable<? super K>> Query<T> sortedBy(Function<? super T, ? extends @Nullable K> key);

    /** Sorts by falling key, with null keys last. Items with equal keys keep their order. */
    <K extends Comparable<? super K>> Query<T> sortedByDescending(Function<? super T, ? extends @Nullable K> key);

    /** Sorts by key in {@code order}, which is given null keys too. Items with equal keys keep their order. */
    <K extends @Nullable Object> Query<T> sortedBy(Function<? super T, ? extends K> key, Comparator<? super K> order);

    /** Sorts the items in {@code order}, which may read atoms. Equal items keep their order. */
    Query<T> sorted(Comparator<? super T> order);

    /**
     * Sorts by the columns that a table's headers have chosen. With no keys, the items keep their order, as equal ones do.
     *
     * <pre>{@code
     * bindSort(table, sort);
     * Query<Order> shown = query(orders).sortedByColumns(sort, Map.of(
     *         "name", Comparator.comparing(Order::name),
     *         "euros", Comparator.comparingLong(Order::euros)));
     * }</pre>
     *
     * @param keys is tracked, and has the most important column first. Reading the query throws while a key has no comparator
     * @param columns the rising order of each column, by its name
     */
    default Query<T> sortedByColumns(
            Supplier<? extends List<SortKey>> keys, Map<String, ? extends Comparator<? super T>> columns) {
        return SortOperator.<T>sortByColumns(QueryView.of(this), requireNonNull(keys, "keys"), Map.copyOf(columns));
    }

    /** Shows what {@code mapper} makes of each item. It runs when an item joins, and again when an atom that it read changes. */
    <R extends @Nullable Object> Query<R> mapItems(Function<? super T, ? extends R> mapper);

    /**
     * Lists the items of each item's collection, one collection after the other. A null collection counts as empty.
     *
     * <!-- given: record Tag() {} record Todo(Atom<List<Tag>> tags) {} Atom<List<Todo>> todos; -->
     * <pre>{@code
     * Query<Tag> tags = query(todos).flatMapItems(todo -> todo.tags().get());
     * }</pre>
     *
     * <p>If a collection is the value of a list atom or a query, an edit of it costs O(log n). Any other new collection is
     * copied, and compared with the last by the identity of its items.
     */
    default <R extends @Nullable Object> Query<R> flatMapItems(
            Function<? super T, ? extends @Nullable Collection<? extends R>> mapper) {
        return FlattenOperator.<T, R>flatten(QueryView.of(this), requireNonNull(mapper, "mapper"), "flatMapItems");
    }

    /**
     * Keeps the first of each set of equal items, in their order. When that item leaves, the next equal one shows, at its own
     * place. As in a {@code HashSet}, an item's {@code equals} and {@code hashCode} must not change.
     */
    default Query<T> distinct() {
        return DistinctOperator.distinct(QueryView.of(this));
    }

    /**
     * Keeps the first {@code count} items.
     *
     * @throws IllegalArgumentException if {@code count} is negative
     */
    Query<T> limit(int count);

    /**
     * Keeps one page of {@code size} items. The {@code index} is tracked and counts from 0. A page past the end is empty,
     * and reading one with a negative index throws.
     *
     * @throws IllegalArgumentException if {@code size} is less than 1
     */
    Query<T> page(Supplier<Integer> index, int size);

    /** Returns the number of items, as an atom that changes only when that number does. */
    ReadOnlyAtom<Integer> size();

    /** Adds up the {@code amount} of each item. */
    ReadOnlyAtom<Long> sum(ToLongFunction<? super T> amount);

    /**
     * Adds up the {@code amount} of each item exactly, as money needs. A null amount is left out, as in SQL. The total has
     * as many decimal places as the amount with the most, and is {@link BigDecimal#ZERO} for no items.
     *
     * <!-- given: Atom<List<Line>> lines; -->
     * <pre>{@code
     * ReadOnlyAtom<BigDecimal> total = query(lines).sumDecimals(Line::amount);
     * }</pre>
     */
    default ReadOnlyAtom<BigDecimal> sumDecimals(Function<? super T, ? extends @Nullable BigDecimal> amount) {
        return Sums.sumDecimals(QueryView.of(this), requireNonNull(amount, "amount"));
    }

    /**
     * Derives a query of the items of each key, in their order. The map changes only when a key gains its first item or
     * loses its last, and has the keys in the order in which they arrived. A key may be null.
     *
     * <p>A group's query goes by its key. If you keep it after the group has gone, it is empty, and fills again when the key
     * returns.
     */
    <K extends @Nullable Object> ReadOnlyAtom<Map<K, Query<T>>> groupBy(Function<? super T, ? extends K> key);
}
