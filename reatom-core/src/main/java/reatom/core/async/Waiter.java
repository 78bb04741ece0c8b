package reatom.core.async;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import reatom.core.AbortException;
import reatom.core.Context;
import reatom.core.Scope;
import reatom.core.async.worker.AsyncErrors;
import reatom.core.async.worker.DetachedBatch;
import reatom.core.async.worker.Futures;
import reatom.core.async.worker.RunFuture;

/**
 * One wait for a run. When that run is aborted, the wait goes on with the run that takes its place. A subclass says which
 * aborts it outlasts, and which run comes next.
 */
abstract class Waiter<R extends @Nullable Object> {
    /** The scope of the code that waits. */
    final Scope scope = Scope.current();

    final RunFuture<R> result;

    private final Context context;

    Waiter(Context context, String name) {
        this.context = context;
        this.result = new RunFuture<>(context, name);
    }

    /**
     * Returns what a run of {@code unit} ends with when its work has thrown {@code error}. If the work waited for
     * another run that was aborted, this run was not aborted itself, so it fails. The exception is a resource whose
     * argument is the future of a resource that rests. It rests too, because it will get a new argument when the other
     * resource loads.
     */
    static @Nullable Throwable outcomeFor(AsyncUnit<?, ?> unit, @Nullable Throwable error) {
        return error instanceof AbortException
                        && error.getCause() instanceof NoResultException stopped
                        && !(stopped.mayRest && unit instanceof Resource)
                ? stopped
                : error;
    }

    /** Returns the abort of a run, marked so that {@link #outcomeFor} knows it in any chain of futures. */
    static Throwable noResult(String unit, Throwable abort, boolean mayRest) {
        String reason = abort instanceof AbortException known ? known.reason() : "it was cancelled";
        return new AbortException(unit, reason).initCause(new NoResultException(unit, reason, mayRest));
    }

    /** Whether to look for a successor, now that {@code run} has ended with {@code abort}. */
    abstract boolean outlasts(CompletableFuture<R> run, Throwable abort);

    /** Returns the future of the run that answers the wait now, if any. The context is held. */
    abstract @Nullable CompletableFuture<R> currentRun();

    /** Returns what the wait ends with when no run has taken the place of the aborted one. The context is held. */
    abstract Throwable withoutSuccessor(Throwable abort);

    void follow(CompletableFuture<R> run) {
        result.dependOn(run);
        result.standFor(run);
        Futures.<R>whenDone(run, (value, error) -> {
            if (error != null && AsyncErrors.isAbort(error) && !context.isClosed() && outlasts(run, error)) {
                followSuccessor(run, value, error);
            } else {
                end(value, error);
            }
        });
    }

    void end(R value, @Nullable Throwable error) {
        result.settle(value, error);
    }

    private void followSuccessor(CompletableFuture<R> aborted, R none, Throwable abort) {
        // Decided with the context held, and done without: what is chained on the result may block.
        AtomicReference<Runnable> next = new AtomicReference<>(() -> end(none, abort));
        try {
            DetachedBatch.run(context, () -> {
                CompletableFuture<R> successor = currentRun();
                if (successor != null && successor != aborted) {
                    next.set(() -> follow(successor));
                } else {
                    Throwable verdict = withoutSuccessor(abort);
                    next.set(() -> end(none, verdict));
                }
            });
        } catch (RuntimeException error) {
            next.set(() -> end(none, error));
        }
        requireNonNull(next.get()).run();
    }

    /** Says that a unit was stopped or replaced, or rests, while work waited for it. */
    private static final class NoResultException extends IllegalStateException {
        private static final long serialVersionUID = 1L;

        final boolean mayRest;

        NoResultException(String unit, String reason, boolean mayRest) {
            super(unit + " gave no result: " + reason);
            this.mayRest = mayRest;
        }
    }
}
