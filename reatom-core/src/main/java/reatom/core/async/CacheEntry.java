package reatom.core.async;

import org.jspecify.annotations.Nullable;

/**
 * One stored result.
 *
 * @param argument what the run was given
 * @param value what it returned
 * @param startedAt when it started, in milliseconds since the epoch on the context's clock; the lifetime counts from then
 * @param <A> the type of the argument
 * @param <R> the type of the result
 */
public record CacheEntry<A extends @Nullable Object, R extends @Nullable Object>(A argument, R value, long startedAt) {}
