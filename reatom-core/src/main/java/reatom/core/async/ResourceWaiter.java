package reatom.core.async;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import reatom.core.AbortException;
import reatom.core.Context;
import reatom.core.ReadOnlyAtom;
import reatom.core.Reatom;
import reatom.core.Scope;
import reatom.core.Wiring;
import reatom.core.async.worker.AsyncErrors;
import reatom.core.async.worker.DetachedBatch;
import reatom.core.async.worker.Futures;
import reatom.core.async.worker.RunFuture;

/** One wait for a resource. When the awaited run is aborted, it goes on with the run that takes its place. */
final class ResourceWaiter<R extends @Nullable Object> {
    private final ResourceUnit<?, R> resource;
    private final UnitRuns<?, R> runs;
    private final Context context;
    private final Scope scope = Scope.current();
    private final RunFuture<R> result;

    private final WaitKind kind;

    /** The computed whose value is the awaited chain, or null if the resource's own future is awaited. */
    private @Nullable ReadOnlyAtom<?> chainer;

    /** How the waiter came by the future. */
    private enum WaitKind {
        /** It waits for a run's own future, which a tracked function may have read and will read again. */
        HANDED_IN,
        /** It has asked the resource, perhaps only to start the load. */
        ASKED,
        /** It has asked the resource, and waits. */
        ASKED_AND_WAITS
    }

    private ResourceWaiter(ResourceUnit<?, R> resource, UnitRuns<?, R> runs, Context context, WaitKind kind) {
        this.kind = kind;
        this.resource = resource;
        this.runs = runs;
        this.context = context;
        this.result = new RunFuture<>(context, resource.name());
    }

    /** Makes whoever waits for {@code future}, that of a run in the current context, follow the resource. */
    static <R extends @Nullable Object> void attach(
            ResourceUnit<?, R> resource, UnitRuns<?, R> runs, RunFuture<R> future) {
        Context context = Context.current();
        future.onWait(() -> new ResourceWaiter<R>(resource, runs, context, WaitKind.HANDED_IN).start(future));
    }

    /**
     * If the value of {@code computed}, which is running and has read the resource, turns out to be a chain of futures,
     * makes whoever waits for that go on with the computed's next value.
     */
    static <R extends @Nullable Object> void attachToChain(ResourceUnit<?, R> resource, ReadOnlyAtom<?> computed) {
        UnitRuns<?, R> runs = resource.runs();
        Context context = Context.current();
        Wiring.later(() -> {
            if (ResourceWaiter.<R>futureIn(computed) instanceof RunFuture<R> chain && chain.isPlainChain()) {
                chain.onWait(() -> {
                    ResourceWaiter<R> waiter = new ResourceWaiter<R>(resource, runs, context, WaitKind.HANDED_IN);
                    waiter.chainer = computed;
                    return waiter.start(chain);
                });
            }
        });
    }

    @SuppressWarnings("unchecked") // A waiter only passes the result on, so its real type does not matter.
    private static <R extends @Nullable Object> @Nullable CompletableFuture<R> futureIn(ReadOnlyAtom<?> computed) {
        try {
            return Reatom.<@Nullable Object>peek(computed::get) instanceof CompletableFuture<?> future
                    ? (CompletableFuture<R>) future
                    : null;
        } catch (Exception keptForItsReaders) {
            return null;
        }
    }

    /** Returns a future that follows the resource from {@code future} on, for code that may chain on it or drop it. */
    static <R extends @Nullable Object> CompletableFuture<R> offer(
            ResourceUnit<?, R> resource, CompletableFuture<R> future) {
        UnitRuns<?, R> runs = resource.runs();
        Context context = Context.current();
        ResourceWaiter<R> waiter = new ResourceWaiter<R>(resource, runs, context, WaitKind.ASKED);
        waiter.result.onWait(
                () -> new ResourceWaiter<R>(resource, runs, context, WaitKind.ASKED_AND_WAITS).start(future));
        return waiter.start(future);
    }

    /**
     * Returns what a run of {@code unit} ends with when its work has thrown {@code error}. The abort of a resource that it
     * waited for is none of its own, and so is a failure. Only a resource that was handed the future of a resting one
     * rests too: it will be handed the next.
     */
    static @Nullable Throwable outcomeFor(AsyncUnit<?, ?> unit, @Nullable Throwable error) {
        return error instanceof AbortException
                        && error.getCause() instanceof NoResultException stopped
                        && !(stopped.mayRest && unit instanceof Resource)
                ? stopped
                : error;
    }

    /** Returns the abort of a resource's run, marked so that {@link #outcomeFor} knows it in any chain of futures. */
    static Throwable noResult(String resource, Throwable abort, boolean mayRest) {
        String reason = abort instanceof AbortException known ? known.reason() : "it was cancelled";
        return new AbortException(resource, reason).initCause(new NoResultException(resource, reason, mayRest));
    }

    /** Whether somebody still wants the result. */
    boolean isWaiting() {
        Run<?, ?> asker = Run.around(scope);
        return !scope.isAborted()
                && !result.isDone()
                && (kind != WaitKind.ASKED
                        || result.getNumberOfDependents() > 0
                        || (asker != null && !asker.hasEnded()));
    }

    private RunFuture<R> start(CompletableFuture<R> run) {
        runs.waiters.add(this);
        follow(run);
        return result;
    }

    private void follow(CompletableFuture<R> run) {
        result.onCancel(() -> run.cancel(true));
        result.dependOn(run);
        Futures.<R>whenDone(run, (value, error) -> {
            if (AsyncErrors.isAbort(error) && !context.isClosed() && isWaiting()) {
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
            DetachedBatch.run(context, () -> {
                CompletableFuture<R> current =
                        chainer == null ? resource.currentRun() : ResourceWaiter.<R>futureIn(chainer);
                next.set(current == null ? aborted : current);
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
        end(none, noResult(resource.name(), abort, rests.get() && kind == WaitKind.HANDED_IN));
    }

    private void end(R value, @Nullable Throwable error) {
        runs.waiters.remove(this);
        result.settle(value, error);
    }

    /** Says that a resource was stopped or replaced, or rests, while work waited for it. */
    private static final class NoResultException extends IllegalStateException {
        private static final long serialVersionUID = 1L;

        final boolean mayRest;

        NoResultException(String resource, String reason, boolean mayRest) {
            super(resource + " gave no result: " + reason);
            this.mayRest = mayRest;
        }
    }
}
