package reatom.core.query;

import org.jspecify.annotations.Nullable;
import reatom.core.ReadOnlyAtom;

/**
 * A query that runs on a worker, so that a window stays responsive while a very long list is searched or sorted.
 * {@link Queries#inBackground} makes one.
 *
 * <!-- given: TableView<Order> table; -->
 * <pre>{@code
 * BackgroundQuery<List<Order>> found = inBackground(orders, search, (rows, text) ->
 *         rows.filter(order -> order.name().contains(text.get())));
 * bindItems(table, found.data(), Order::id);
 * bind(spinner, Node::visibleProperty, () -> !found.ready().get());
 * }</pre>
 *
 * <p>It works only while one of its atoms is observed, as by a binding on the screen. After that it keeps its last result, and
 * lets go of all else.
 *
 * @param <R> the type of the result
 */
public sealed interface BackgroundQuery<R extends @Nullable Object> permits BackgroundAtoms {

    /**
     * Returns the latest result. Before the first, that is what the query gives for no rows, such as an empty list or 0.
     * While there is an {@link #error}, reading this atom throws it.
     */
    ReadOnlyAtom<R> data();

    /** Returns whether the {@link #data} is the result for the current rows and the current argument. */
    ReadOnlyAtom<Boolean> ready();

    /**
     * Returns whether the {@link #data} is a result for the current argument, though it may lack the latest edits of the
     * rows. Use it for a "Searching" label over rows that keep changing, where {@link #ready} would flicker.
     */
    ReadOnlyAtom<Boolean> argumentReady();

    /** Returns what the source, the argument or the latest run of the query threw, or null. */
    ReadOnlyAtom<@Nullable Throwable> error();
}
