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
 * A list that is filtered, sorted or grouped from another list, and stays up to date. {@link Queries#query} makes one.
 * Its value always equals what a stream with the same steps would give, but a change of one row costs work for that row
 * alone.
 *
 * <!-- given: TableView<Order> table; -->
 * <pre>{@code
 * Query<Order> shown = query(orders)
 *         .filter(order -> order.name().contains(search.get()))
 *         .sortedBy(Order::euros);
 * bindItems(table, shown, Order::id);
 * }</pre>
 *
 * <p>Your functions are tracked for each row, and may read any atom. A query cannot see a plain field change, so
 * replace such a row. A key or a mapped item may change in place only through {@code mutate} of an atom that its function
 * reads. The operators that depend on it then start over with all rows. If a function throws, reading the query throws
 * too, until the cause is gone.
 *
 * <p>Each call of an operator makes a new query with state of its own, so keep the result in a field. A query is a
 * computed. Its values are immutable lists with {@link reatom.core.primitive.ListChange} records, so a bound table
 * follows them without comparing lists.
 *
 * <h2>Costs</h2>
 *
 * <p>These are the costs in each operator, for n rows, while a binding, an effect or a subscriber observes the query.
 *
 * <ul>
 *   <li>A change of one row's atom, or an edit of a list atom, takes O(log n).
 *   <li>A batch of k such changes takes O(k log n), and never longer than building the query anew.
 *   <li>A new list from any other source takes O(n), and so does {@code set} or {@code sort} of a list atom. The two
 *       lists are compared by the identity of their items.
 *   <li>A change of an atom that every row reads, such as a search text, runs the function for every row.
 *   <li>Under {@link #groupBy}, any change also costs a look-up for each group that is observed.
 * </ul>
 *
 * <p>While nothing observes the query, a read after any write takes O(n). The query also holds on to a removed row
 * until it is next read. JavaFX's own lists and tables add time in proportion to the furthest row that was shown or
 * selected.
 *
 * <p>In a list of more than 20,000 rows, neighbours share their tracking to save memory. A change of one row then runs
 * the function for up to 8 rows, or for up to 64 if they all read the same atoms when they joined.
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

    /**
     * Sorts the items in {@code order}. Equal items keep their order. The comparator may read atoms, but it is quicker
     * to read them in the key of {@link #sortedBy(Function)}.
     */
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

    /**
     * Turns each item into what {@code mapper} makes of it. The mapper runs when an item joins, and again when an atom
     * that it read changes. It never runs for a row that did not change.
     *
     * <pre>{@code
     * Query<String> captions = query(orders).limit(10).mapItems(order -> order.name() + ": " + order.euros());
     * }</pre>
     *
     * <p>This keeps a computed for each row, so filter or page before you map.
     */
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
        return FlattenOperator.<T, R>flatten(QueryView.of(this), requireNonNull(mapper, "mapper"));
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
     * Groups the items by a key. The result is an atom of a map, which has a query of each key's items, in their order.
     *
     * <pre>{@code
     * ReadOnlyAtom<Map<String, Query<Order>>> byName = query(orders).groupBy(Order::name);
     * Computed<Integer> names = computed(() -> byName.get().size());
     * }</pre>
     *
     * <p>The map changes only when a key gains its first item or loses its last. It has the keys in the order in which
     * they arrived. A key may be null. As in any map, it should be immutable.
     *
     * <p>If you keep a group's query after the group has gone, that query is empty. It fills again when the key
     * returns.
     */
    <K extends @Nullable Object> ReadOnlyAtom<Map<K, Query<T>>> groupBy(Function<? super T, ? extends K> key);
}
