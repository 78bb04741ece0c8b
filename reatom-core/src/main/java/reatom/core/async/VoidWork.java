package reatom.core.async;

import org.jspecify.annotations.Nullable;

/**
 * {@link Work} with no result.
 *
 * @param <A> the type of the argument
 */
@FunctionalInterface
public interface VoidWork<A extends @Nullable Object> {

    /** Does the work. */
    void accept(A argument) throws Exception;
}
