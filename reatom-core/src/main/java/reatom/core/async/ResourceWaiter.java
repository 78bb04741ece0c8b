package reatom.core.async;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import reatom.core.AbortException;
import reatom.core.Context;
import reatom.core.Scope;
import reatom.core.async.worker.Bookkeeping;
import reatom.core.async.worker.Errors;
import reatom.core.async.worker.Futures;
import reatom.core.async.worker.RunFuture;

/** One wait for a resource. When the awaited run is aborted, it goes on with the run that takes its place. */
final class ResourceWaiter<R extends @Nullable Object> {
    private final ResourceUnit<?, R> resource;
    private final Runs<?, R> runs;
    private final Context context;
    private final Scope scope = Scope.current();
    private final RunFuture<R> result;

    /** Whether the result is awaited for certain, and not just asked for. */
    private final boolean certain;

    private ResourceWaiter(ResourceUnit<?, R> resource, Runs<?, R> runs, Context context, boolean certain) {
        this.certain = certain;
        this.resource = resource;
        this.runs = runs;
        this.context = context;
        this.result = new RunFuture<>(context, resource.name());
    }

    /** Makes whoever waits for {@code future}, that of a run in the current context, follow the resource. */
    static <R extends @Nullable Object> void attach(ResourceUnit<?, R> resource, Runs<?, R> runs, RunFuture<R> future) {
        Context context = Context.current();
        future.onWait(() -> new ResourceWaiter<R>(resource, runs, context, true).start(future));
    }

    /** Returns a future that follows the resource from {@code future} on, for code that may chain on it or drop it. */
    static <R extends @Nullable Object> CompletableFuture<R> offer(
            ResourceUnit<?, R> resource, CompletableFuture<R> future) {
        ResourceWaiter<R> waiter = new ResourceWaiter<R>(resource, resource.runs(), Context.current(), false);
        if (future instanceof RunFuture<R> run) {
            waiter.result.onWait(run::forWaiter);
        }
        return waiter.start(future);
    }

    /**
     * Returns what a run of {@code unit} ends with when its work has thrown {@code error}. The abort of a resource that it
     * waited for is none of its own, and so is a failure. Only a resource rests along with one that rests.
     */
    static @Nullable Throwable outcomeFor(AsyncUnit<?, ?> unit, @Nullable Throwable error) {
        return error instanceof AbortException
                        && error.getCause() instanceof NoResultException stopped
                        && !(stopped.rests && unit instanceof Resource)
                ? stopped
                : error;
    }

    /** Whether somebody still wants the result. Asking for the future may have been meant only to start the load. */
    boolean isWaiting() {
        Run<?, ?> asker = Run.around(scope);
        return !scope.isAborted()
                && !result.isDone()
                && (certain || result.getNumberOfDependents() > 0 || (asker != null && !asker.hasEnded()));
    }

    private RunFuture<R> start(CompletableFuture<R> run) {
        runs.waiters.add(this);
        follow(run);
        return result;
    }

    private void follow(CompletableFuture<R> run) {
        result.onCancel(() -> run.cancel(true));
        Futures.<R>whenDone(run, (value, error) -> {
            if (Errors.isAbort(error) && !context.isClosed() && isWaiting()) {
                followSuccessor(run, value, requireNonNull(error));
            } else {

                end(value, error);
            }
        });
    }

    private void followSuccessor(CompletableFuture<R> aborted, R none, Throwable abort) {
        AtomicReference<CompletableFuture<R>> next = new AtomicReference<>(aborted);
        AtomicBoolean rests = new AtomicBoolean();
        try {
            Bookkeeping.run(context, () -> {
                next.set(resource.currentRun());
                rests.set(runs.latest != null && !runs.latest.hasArgument);
            });
        } catch (RuntimeException error) {
            end(none, error);
            return;
        }
        CompletableFuture<R> successor = requireNonNull(next.get());
        if (successor != aborted) {
            follow(successor);
            return;
        }
        String reason = abort instanceof AbortException known ? known.reason() : "it was cancelled";
        end(
                none,
                new AbortException(resource.name(), reason)
                        .initCause(new NoResultException(resource.name(), reason, rests.get())));
    }

    private void end(R value, @Nullable Throwable error) {
        runs.waiters.remove(this);
        result.settle(value, error);
    }

    /** Says that a resource was stopped, or rests, while work waited for it. */
    private static final class NoResultException extends IllegalStateException {
        private static final long serialVersionUID = 1L;

        final boolean rests;

        NoResultException(String resource, String reason, boolean rests) {
            super(resource + " gave no result: " + reason);
            this.rests = rests;
        }
    }
}
