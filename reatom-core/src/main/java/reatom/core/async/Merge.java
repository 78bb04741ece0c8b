package reatom.core.async;

import org.jspecify.annotations.Nullable;

/**
 * Makes new data from a result. See {@link Async#withMerge}.
 *
 * @param <A> the type of the argument
 * @param <R> the type of the result
 */
@FunctionalInterface
public interface Merge<A extends @Nullable Object, R extends @Nullable Object> {

    /** Returns the new data. A throw makes the run fail. */
    R apply(R result, A argument, @Nullable R oldData);
}
