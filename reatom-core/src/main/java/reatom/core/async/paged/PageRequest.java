package reatom.core.async.paged;

import org.jspecify.annotations.Nullable;

/**
 * One question to the source: some rows, or the count.
 *
 * @param <A> the type of the argument
 * @param limit 0 to ask for the count
 * @param seen how many rows are known to exist before {@code offset}
 */
public record PageRequest<A extends @Nullable Object>(A argument, int offset, int limit, int seen) {

    boolean isCount() {
        return limit == 0;
    }

    @Override
    public String toString() {
        return (isCount() ? "the count" : limit + " rows from " + offset) + " of " + argument;
    }
}
