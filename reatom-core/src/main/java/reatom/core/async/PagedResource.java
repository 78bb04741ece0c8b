package reatom.core.async;

import java.util.List;
import org.jspecify.annotations.Nullable;
import reatom.core.Extension;
import reatom.core.ReadOnlyAtom;
import reatom.core.Unit;

/**
 * Rows that stay in a database or on a server. A table that shows them loads only the pages that are on the screen.
 *
 * <!-- given: Label total; -->
 * <pre>{@code
 * PagedResource<Filter, Invoice> invoices =
 *         pagedResource(() -> new Filter(search.get(), sort.get()), store::count, store::page);
 * invoices.extend(withRefreshOn(save));
 *
 * bindItems(table, invoices, Invoice::id);
 * bind(total, Label::textProperty, () -> invoices.count().get() + " invoices");
 * }</pre>
 *
 * <p>Like a {@link Resource}, it starts when one of its atoms is read, and starts over when its argument changes. The old rows
 * stay until the count and the first new rows have come, and then all of them go at once. A refresh replaces the rows in the
 * same way, and keeps the old ones if it fails.
 *
 * <p>At most four requests run at once. A request for a page that has scrolled away is aborted. Twenty pages are kept besides
 * those that are on the screen or have a selected row.
 *
 * @param <A> the type of the argument, which usually holds a filter and a sort order
 * @param <R> the type of the rows
 */
public sealed interface PagedResource<A extends @Nullable Object, R> extends Unit permits PagedResourceUnit {

    /**
     * Returns the number of rows, which is 0 until they have first come. It shrinks if the rows turn out to end earlier than
     * they were counted. For a source with no count, it is the number of rows found so far.
     */
    ReadOnlyAtom<Integer> count();

    /** Returns whether a source with no count may have more rows than {@link #count} says. */
    ReadOnlyAtom<Boolean> hasMore();

    /** Returns whether the count or a page is on its way. */
    ReadOnlyAtom<Boolean> loading();

    /** Returns why the count, a refresh or a page in view has failed, or null if none has. */
    ReadOnlyAtom<@Nullable Throwable> error();

    /**
     * Returns all rows, with null for each that has not come. Reading a row does not load it: without a control that shows the
     * rows, only the first page comes. If the source {@linkplain #hasMore may have more}, one null at the end stands for the rest.
     */
    ReadOnlyAtom<List<@Nullable R>> rows();

    /** Loads again what has failed. If nothing has, it refreshes the count and the rows in view. */
    void retry();

    /**
     * Sets how many rows a request asks for, and returns this resource. The default is 100. It takes effect with the next
     * argument or refresh.
     */
    PagedResource<A, R> pageSize(int rows);

    /**
     * Applies an extension and returns this resource. To the extension, this is a resource whose result is the count. So
     * {@link Async#withDebounce} delays a new argument, and not a page. {@link Async#withRetry} and {@link Async#withTimeout}
     * apply to each request.
     *
     * @throws IllegalArgumentException for {@link Async#withCache}
     */
    PagedResource<A, R> extend(AsyncExtension<A, Integer> extension);

    /** Like {@link #extend(AsyncExtension)}, for an extension of resources such as {@link Async#withRefreshOn}. */
    PagedResource<A, R> extend(Extension<? super Resource<A, Integer>> extension);
}
