package reatom.core.async.cache;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import reatom.core.Scope;
import reatom.core.async.worker.AsyncErrors;
import reatom.core.async.worker.DetachedBatch;
import reatom.core.async.worker.Futures;
import reatom.core.async.worker.RunFuture;

/**
 * The work that is still loading results for one cache, in one context. A run whose key is already loading can share
 * that work. Everything here needs the context held.
 */
public final class PendingRequests<R extends @Nullable Object> {
    /** At most one for each key. Work that is not listed here is not stored. */
    private final Map<CacheKey, SharedLoad<R>> pending = new HashMap<>();

    /**
     * One run's need for a result.
     *
     * @param key says which result
     * @param scope is the run's own
     * @param parent is its caller's; runs of one caller share their work
     * @param outlastsAbort says whether work goes on after an abort of its run, and so can be shared by any other
     * @param work starts work of the run's own
     * @param onShare runs when it shares another run's work instead
     * @param store keeps the result of its own work
     */
    public record CacheRequest<R extends @Nullable Object>(
            CacheKey key,
            Scope scope,
            Scope parent,
            boolean outlastsAbort,
            Supplier<CompletableFuture<R>> work,
            Runnable onShare,
            Consumer<R> store) {}

    private record SharedLoad<R extends @Nullable Object>(Scope scope, Scope parent, RunFuture<R> outcome) {}

    public void forget(CacheKey key) {
        pending.remove(key);
    }

    public void forgetAll() {
        pending.clear();
    }

    /** Shares matching work if {@code request} may, and otherwise starts its own. */
    public CompletableFuture<R> join(CacheRequest<R> request) {
        SharedLoad<R> other = pending.get(request.key());
        boolean shares = other != null
                && (request.outlastsAbort()
                        || (other.parent() == request.parent() && !other.scope().isAborted()));
        return shares ? share(requireNonNull(other), request) : start(request);
    }

    /** Starts the work of {@code request}, in the place of any other for its key. */
    public CompletableFuture<R> start(CacheRequest<R> request) {
        SharedLoad<R> own = new SharedLoad<R>(request.scope(), request.parent(), newOutcome(request));
        pending.put(request.key(), own);
        Futures.<R>whenDone(request.work().get(), (value, error) -> {
            DetachedBatch.run(request.scope().context(), () -> {
                boolean wanted = pending.remove(request.key(), own);
                if (wanted
                        && error == null
                        && (request.outlastsAbort() || !request.scope().isAborted())) {
                    AsyncErrors.reporting(() -> request.store().accept(value));
                }
            });
            own.outcome().settle(value, error);
        });
        return own.outcome();
    }

    private CompletableFuture<R> share(SharedLoad<R> other, CacheRequest<R> request) {
        RunFuture<R> outcome = newOutcome(request);
        request.onShare().run();
        Futures.<R>whenDone(other.outcome(), (value, error) -> {
            if (AsyncErrors.isAbort(error) && !request.scope().isAborted()) {
                // The abort was meant for the other run only.
                DetachedBatch.run(request.scope().context(), () -> Futures.<R>whenDone(join(request), outcome::settle));
            } else {
                outcome.settle(value, error);
            }
        });
        return outcome;
    }

    private RunFuture<R> newOutcome(CacheRequest<R> request) {
        return new RunFuture<>(request.scope().context(), request.scope().toString());
    }
}
