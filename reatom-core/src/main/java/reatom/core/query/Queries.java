package reatom.core.query;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import reatom.core.ReadOnlyAtom;
import reatom.core.Wiring;

/** Starts a {@link Query}. Meant for a static import. */
public final class Queries {
    private Queries() {}

    /**
     * Returns a query of the items of {@code source}, to which you then add operators. A null list counts as empty.
     *
     * <pre>{@code
     * Query<Todo> open = query(todos).filter(todo -> !todo.done());
     * }</pre>
     *
     * <p>The best source is a list atom or another query, because those tell which rows have changed. A new list from
     * any other source is compared with the last in O(n), by the identity of its items.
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
        return FlattenOperator.<T>concat(parts, Wiring.nameOf(first, "parts"));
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
     * <p>The rows must be plain values, such as records with no atoms. The query's functions may read only the atom
     * that they are given. Reading any other atom is an {@linkplain BackgroundQuery#error error} that names it.
     *
     * <p>A result for an older argument is never shown. While the rows keep changing, results keep coming, and each
     * takes time only for the rows that changed. A table or list that is bound to the data has its keys compared on the
     * worker too. It keeps its selection, focus and scroll position as usual.
     *
     * @param source the rows, best a list atom or a query. Any other list is copied each time that it changes
     * @param argument an atom, or a function that reads atoms and gives an immutable value. Use a record for several
     *     values
     * @param query is given the rows and an atom of the argument, and makes the query. It is called once, immediately.
     *     It may also return a total, or any computed of the two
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
