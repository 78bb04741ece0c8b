package reatom.core.query;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import reatom.core.ReadOnlyAtom;
import reatom.core.Wiring;
import reatom.core.collection.TreeList;

/** Starts a {@link Query}. Meant for a static import. */
public final class Queries {
    private Queries() {}

    /**
     * Returns a query of the items of {@code source}, where a null list counts as empty. It follows the change records of
     * a list atom or another query. Any other new list is compared with the last in O(n), by the identity of its items.
     */
    public static <T extends @Nullable Object> Query<T> query(
            ReadOnlyAtom<? extends @Nullable List<? extends T>> source) {
        requireNonNull(source, "source");
        if (source instanceof Query<?> query) {
            return OperatorState.cast(query);
        }
        return SourceOperator.<T>queryOf(source, Wiring.nameOf(source, "query"));
    }

    /**
     * Returns a query of the items of several lists, one list after the other. It follows each as {@link #query} does.
     *
     * <!-- given: Query<Todo> inbox, archive; -->
     * <pre>{@code
     * Query<Todo> all = concat(inbox, archive);
     * }</pre>
     */
    @SafeVarargs
    public static <T extends @Nullable Object> Query<T> concat(
            ReadOnlyAtom<? extends @Nullable List<? extends T>> first,
            ReadOnlyAtom<? extends @Nullable List<? extends T>>... others) {
        List<QueryView<T>> parts = new ArrayList<>();
        parts.add(QueryView.of(Queries.<T>query(first)));
        for (ReadOnlyAtom<? extends @Nullable List<? extends T>> other : others) {
            parts.add(QueryView.of(Queries.<T>query(other)));
        }
        TreeList<QueryView<T>> all = TreeList.of(parts);
        return FlattenOperator.<QueryView<T>, T>flatten(
                new QueryView<>(() -> all, Wiring.nameOf(first, "parts")), QueryView::rows, "concat");
    }

    /**
     * Runs a query on a worker, so that searching or sorting a very long list does not hold up the window.
     *
     * <!-- given: TableView<Order> table; -->
     * <pre>{@code
     * var found = inBackground(orders, search, (rows, text) ->
     *         rows.filter(order -> order.name().contains(text.get())).sortedBy(Order::euros));
     * bindItems(table, found.data(), Order::id);
     * }</pre>
     *
     * <p>It is for rows that are values, such as records with no atoms. The query's functions may read no atom but the one
     * that they are given: reading any other is an {@linkplain BackgroundQuery#error error} that names it.
     *
     * <p>A result for an older argument is never shown. While the rows keep changing, results keep coming, and each costs
     * the size of the change. A table or list that is bound to the data has its keys compared on the worker too.
     *
     * @param source the rows, best a list atom or a query. Any other list is copied each time that it changes
     * @param argument an atom, or a function that reads atoms and gives an immutable value. Use a record for several values
     * @param query makes the query of the rows and of an atom of the argument. It is called once, at once. It may also
     *     return a total, or any computed of the two
     * @param <T> the type of the rows
     * @param <A> the type of the argument
     * @param <R> the type of the result
     */
    public static <T extends @Nullable Object, A extends @Nullable Object, R extends @Nullable Object>
            BackgroundQuery<R> inBackground(
                    ReadOnlyAtom<? extends @Nullable List<? extends T>> source,
                    Supplier<? extends A> argument,
                    BiFunction<Query<T>, ReadOnlyAtom<A>, ? extends ReadOnlyAtom<R>> query) {
        return new <T, A>BackgroundAtoms<R>(
                requireNonNull(source, "source"), requireNonNull(argument, "argument"), requireNonNull(query, "query"));
    }
}
