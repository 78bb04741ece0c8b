package reatom.core.async;

import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import reatom.core.Action;
import reatom.core.Extension;

/**
 * An action whose call starts a run and returns its future. The run inherits the caller's context, scope and cause, and
 * cancelling the future aborts it. Runs overlap unless {@link Async#withAbort} says otherwise, and only the newest sets
 * {@link #data}.
 *
 * @param <A> the type of the argument; use a record for several
 * @param <R> the type of the result
 */
public interface AsyncAction<A extends @Nullable Object, R extends @Nullable Object>
        extends AsyncUnit<A, R>, Action<A, CompletableFuture<R>> {

    /** Like {@link #retry()}, but runs with {@code fallback} if this action was never called. */
    CompletableFuture<R> retryOr(A fallback);

    @Override
    default AsyncAction<A, R> extend(AsyncExtension<A, R> extension) {
        extension.applyTo(this);
        return this;
    }

    @Override
    default AsyncAction<A, R> extend(Extension<? super Action<A, CompletableFuture<R>>> extension) {
        extension.applyTo(this);
        return this;
    }
}
