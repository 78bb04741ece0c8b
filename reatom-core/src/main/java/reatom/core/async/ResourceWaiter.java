package reatom.core.async;

import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import reatom.core.Context;
import reatom.core.ReadOnlyAtom;
import reatom.core.Reatom;
import reatom.core.Wiring;
import reatom.core.async.worker.RunFuture;

/** One wait for a resource, which outlasts every reload for as long as somebody wants the result. */
final class ResourceWaiter<R extends @Nullable Object> extends Waiter<R> {
    private final ResourceUnit<?, R> resource;
    private final UnitRuns<?, R> runs;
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
        super(context, resource.name());
        this.kind = kind;
        this.resource = resource;
        this.runs = runs;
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

    @Override
    void follow(CompletableFuture<R> run) {
        result.onCancel(() -> run.cancel(true));
        super.follow(run);
    }

    @Override
    boolean outlasts(CompletableFuture<R> run, Throwable abort) {
        return isWaiting();
    }

    @Override
    @Nullable
    CompletableFuture<R> currentRun() {
        return chainer == null ? resource.currentRun() : ResourceWaiter.<R>futureIn(chainer);
    }

    @Override
    Throwable withoutSuccessor(Throwable abort) {
        boolean rests = runs.latest != null && !runs.latest.hasArgument;
        return noResult(resource.name(), abort, rests && kind == WaitKind.HANDED_IN);
    }

    @Override
    void end(R value, @Nullable Throwable error) {
        runs.waiters.remove(this);
        super.end(value, error);
    }
}
