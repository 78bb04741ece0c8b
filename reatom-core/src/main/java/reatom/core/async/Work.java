package reatom.core.async;

import org.jspecify.annotations.Nullable;

/**
 * The slow code of a resource or an async action. It may throw checked exceptions.
 *
 * @param <A> the type of the argument
 * @param <R> the type of the result
 */
@FunctionalInterface
public interface Work<A extends @Nullable Object, R extends @Nullable Object> {

    /** Does the work. */
    R apply(A argument) throws Exception;
}
