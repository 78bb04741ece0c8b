package reatom.core;

import org.jspecify.annotations.Nullable;

/**
 * One finished call of an action.
 *
 * @param argument what the action was called with
 * @param result what it returned
 * @param <A> the type of the argument
 * @param <R> the type of the result
 */
public record Call<A extends @Nullable Object, R extends @Nullable Object>(A argument, R result) {}
