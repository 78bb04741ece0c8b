package reatom.core.async;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Loads some rows of a {@link PagedResource}. It runs on a worker, so it may block, and it may throw checked exceptions.
 *
 * @param <A> the type of the argument, which usually holds a filter and a sort order
 * @param <R> the type of the rows
 */
@FunctionalInterface
public interface PageWork<A extends @Nullable Object, R> {

    /**
     * Skips {@code offset} rows and returns the next ones, at most {@code limit}. Only an empty list means that there are no
     * more rows, so a server may send fewer than it was asked for. The order must be the same each time: end an {@code order
     * by} with a unique column.
     */
    List<? extends R> apply(A argument, int offset, int limit) throws Exception;
}
