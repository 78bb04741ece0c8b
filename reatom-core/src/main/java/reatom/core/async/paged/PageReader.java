package reatom.core.async.paged;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import reatom.core.Scope;
import reatom.core.Unit;

/**
 * Asks the application's source on a worker, and checks what it answers.
 *
 * @param <A> the type of the argument
 * @param <R> the type of the rows
 */
public abstract class PageReader<A extends @Nullable Object, R> {
    private final Unit unit;

    /**
     * Some rows, or if there are none, the number of all rows.
     *
     * @param <R> the type of the rows
     */
    public record Answer<R>(List<R> rows, int count) {}

    /** Errors name {@code unit}. */
    protected PageReader(Unit unit) {
        this.unit = unit;
    }

    /** Calls the application's count. */
    protected abstract @Nullable Number count(A argument) throws Exception;

    /** Calls the application's page. */
    protected abstract @Nullable List<? extends R> page(A argument, int offset, int limit) throws Exception;

    /** Blocks for the answer. */
    public final Answer<R> read(PageRequest<A> request) throws Exception {
        if (request.isCount()) {
            return new Answer<>(List.of(), checked(count(request.argument())));
        }
        List<R> rows = rows(request.argument(), request.offset(), request.limit());
        return new Answer<>(rows, rows.isEmpty() ? findEnd(request) : -1);
    }

    /** The rows end before an empty page. Counting again would not do, because the count may be a mere estimate. */
    private int findEnd(PageRequest<A> empty) throws Exception {
        int atLeast = empty.seen();
        int atMost = empty.offset();
        while (atLeast < atMost) {
            Scope.current().throwIfAborted();
            int middle = (atLeast + atMost) >>> 1;
            int found = rows(empty.argument(), middle, empty.limit()).size();
            if (found == 0) {
                atMost = middle;
            } else {
                atLeast = middle + Math.min(found, atMost - middle);
            }
        }
        return atMost;
    }

    private int checked(@Nullable Number count) {
        if (count == null || count.longValue() < 0 || count.longValue() > Integer.MAX_VALUE) {
            throw new IllegalStateException(
                    "The count of " + unit.name() + " must be from 0 to " + Integer.MAX_VALUE + ", but is " + count);
        }
        return count.intValue();
    }

    private List<R> rows(A argument, int offset, int limit) throws Exception {
        List<? extends R> page = page(argument, offset, limit);
        if (page == null) {
            throw new IllegalStateException(
                    "A page of " + unit.name() + " is null: return an empty list where there are no more rows");
        }
        List<R> rows = new ArrayList<>(page.size() > limit ? page.subList(0, limit) : page);
        if (rows.contains(null)) {
            throw new IllegalStateException("Row " + (offset + rows.indexOf(null)) + " of " + unit.name()
                    + " is null: a page must hold no null");
        }
        return rows;
    }
}
