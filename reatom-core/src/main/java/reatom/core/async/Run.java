package reatom.core.async;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import reatom.core.AbortException;
import reatom.core.Atom;
import reatom.core.Cause;
import reatom.core.Context;
import reatom.core.Disposable;
import reatom.core.Reatom;
import reatom.core.Scope;
import reatom.core.Wiring;
import reatom.core.async.worker.AsyncErrors;
import reatom.core.async.worker.AsyncFailures;
import reatom.core.async.worker.Caller;
import reatom.core.async.worker.DetachedBatch;
import reatom.core.async.worker.FailedWork;
import reatom.core.async.worker.Futures;
import reatom.core.async.worker.OpenWork;
import reatom.core.async.worker.RunFuture;
import reatom.core.async.worker.ScopeAndCause;
import reatom.core.async.worker.WorkerGroup;
import reatom.core.check.ResourceRun;

/** One call of an async action, or one argument of a resource, from its start to its single outcome. */
final class Run<A extends @Nullable Object, R extends @Nullable Object> implements WorkerGroup.Owner, ResourceRun {
    final AbstractAsyncUnit<A, R> unit;
    final UnitRuns<A, R> runs;
    final A argument;
    final boolean hasArgument;
    final boolean background;
    final long number;
    final Scope parent;
    final Scope scope;
    final ScopeAndCause frame;
    final RunFuture<R> future;

    /** Whether a resource's polling started this run. */
    boolean isPoll;

    /** Whether {@link Async#withRefreshOn} started this run. */
    boolean isRefresh;

    /** Launches the refresh that waits for the end of this one. */
    @Nullable
    Runnable nextRefresh;

    /** The failure or abort that ended this run. */
    @Nullable
    Throwable error;

    private final @Nullable Cause cause;
    private final WorkerGroup workers;
    private final long announcementsAtStart = AsyncFailures.current().listeners.mark();

    /** Null once this run has ended. */
    private @Nullable Caller caller;

    private Disposable listening = () -> {};
    private volatile boolean ended;
    private boolean handedOver;

    /** Whether aborted workers were still at work when this run ended. */
    private boolean outlived;

    Run(UnitRuns<A, R> runs, A argument, boolean hasArgument, Scope parent, boolean background) {
        this.unit = runs.unit;
        this.runs = runs;
        this.argument = argument;
        this.hasArgument = hasArgument;
        this.background = background;
        this.number = runs.counter.start(background);
        this.parent = parent;
        this.workers = new WorkerGroup(parent);
        this.scope = parent.child(unit.name(), this);
        this.cause = Cause.begin(unit, argument).orElse(null);
        this.frame = new ScopeAndCause(scope, cause);
        this.future = new RunFuture<>(parent.context(), unit.name());
        this.caller = unit.caller();
        OpenWork.current().change(scope.toString(), 1);
    }

    /** Returns the innermost run that {@code scope} is part of. */
    static @Nullable Run<?, ?> around(Scope scope) {
        return scope.owner(Run.class).orElse(null);
    }

    @Override
    public WorkerGroup workers() {
        return workers;
    }

    @Override
    public Object origin() {
        return unit.origin();
    }

    @Override
    public boolean isSecret() {
        return Wiring.isSecret(unit) || Wiring.isSecret(unit.error()) || WorkerGroup.isSecret(parent);
    }

    boolean isActive() {
        return !ended || scope.isInUse();
    }

    boolean hasEnded() {
        return ended;
    }

    /** Whether this run only stands in for a resource whose tracked function is suspended. */
    boolean awaitsArgument() {
        return !ended && !hasArgument;
    }

    /** Leaves the future of a stand-in for the next run to complete. Returns null for any other run. */
    @Nullable
    RunFuture<R> handOver() {
        if (!awaitsArgument()) {
            return null;
        }
        handedOver = true;
        return future;
    }

    void watchScope() {
        future.onCancel(() -> scope.abort("its future was cancelled"));
        if (scope.isAborted()) {
            fail(scope.abortException().orElseThrow());
        } else {
            listening = scope.onAbort(() -> fail(scope.abortException().orElseThrow()));
        }
    }

    /** Begins the work when the batch ends: outside any computed, and not at all if the run is replaced or rolled back. */
    void launch(Supplier<CompletableFuture<R>> work) {
        runs.setWaiting(this, unit.settings.isPaced());
        Wiring.later(
                () -> {
                    if (!ended) {
                        begin(work);
                    }
                },
                () -> scope.abort("its transaction was rolled back"));
    }

    /** Sets an atom that describes the newest run, if this is that. */
    <T> void show(Atom<T> atom, T value) {
        Reatom.batch(() -> {
            if (!ended && runs.latest == this) {
                atom.set(value);
            }
        });
    }

    @SuppressWarnings("NullAway") // The value of a failure is never read.
    void fail(Throwable error) {
        end(null, error);
    }

    /** Records the outcome, runs the hooks and then completes the future: if possible, with the context released. */
    void end(R value, @Nullable Throwable thrown) {
        Throwable error = hasArgument ? Waiter.outcomeFor(unit, thrown) : thrown;
        Context context = scope.context();
        boolean held = context.isHeldByCurrentThread();
        List<RunOutcome<A, R>> recorded = new ArrayList<>(1);
        frame.in(context.scope()).run(() -> {
            DetachedBatch.run(context, () -> {
                if (!ended && hasArgument && !AsyncErrors.isAbort(error)) {
                    unit.dropIfStale();
                }
                if (!ended) {
                    RunOutcome<A, R> outcome = record(value, error);
                    recorded.add(outcome);
                    // No thread may see a failure beside the optimistic writes that it undoes. An abort shows no error,
                    // and often comes inside a computed or a transaction, so its writes are undone among the hooks.
                    boolean undone = outcome.isFailure();
                    if (undone) {
                        unit.runEndHooks(outcome);
                    } else if (outcome.error() instanceof CancellationException abort) {
                        unit.settings.abortHooks.forEach(hook -> hook.accept(abort));
                    }
                    Wiring.later(() -> conclude(outcome, undone, held), () -> conclude(outcome, false, held));
                }
            });
            if (!held && !handedOver) {
                recorded.forEach(outcome -> future.settle(value, outcome.error()));
            }
        });
    }

    private void begin(Supplier<CompletableFuture<R>> work) {
        try {
            CompletableFuture<R> working = work.get();
            future.dependOn(working);
            Futures.<R>whenDone(working, this::end);
        } catch (RuntimeException thrown) {
            fail(thrown);
        }
    }

    private RunOutcome<A, R> record(R value, @Nullable Throwable failure) {
        ended = true;
        listening.dispose();
        error = scope.isAborted() ? scope.abortException().orElseThrow() : failure;
        if (error == null) {
            try {
                runs.accept(this, value);
            } catch (Throwable refusal) {
                error = refusal;
            }
        }
        if (AsyncErrors.isAbort(error) || unit.settings.strategy == AbortStrategy.FINALLY) {
            scope.abort("its run has ended");
        }
        if (error instanceof AbortException abort && abort.getCause() == null && unit instanceof Resource) {
            error = Waiter.noResult(unit.name(), abort, !hasArgument);
        }
        workers.dropThreadLocals();
        outlived = workers.awaitAborted(this::lastWorkerStopped);
        if (outlived) {
            runs.counter.countStopping(background, 1);
        }
        runs.close(this, error);
        if (isSecret()) {
            future.markSecret();
        }
        if (error != null && AsyncFailures.counts(error)) {
            report(error);
        }
        caller = null;
        if (cause != null) {
            cause.end(value, error);
        }
        return new RunOutcome<A, R>(argument, value, error);
    }

    private void report(Throwable failure) {
        AsyncFailures failures = AsyncFailures.current();
        if (failures.listeners.announce(unit.name(), failure, announcementsAtStart) || unit.showsFailures()) {
            future.observe();
        }
        failures.add(new FailedWork(unit.name(), failure, requireNonNull(caller), future, unit.error(), isSecret()));
    }

    private void conclude(RunOutcome<A, R> outcome, boolean endHooksRan, boolean completeFuture) {
        // A transaction may have taken back what the end of this run wrote.
        runs.publish();
        if (hasArgument) {
            if (!endHooksRan) {
                unit.runEndHooks(outcome);
            }
            AsyncErrors.reporting(() -> unit.announce(outcome));
        }
        if (!outlived) {
            finish();
        }
        Runnable launchNext = nextRefresh;
        nextRefresh = null;
        if (launchNext != null) {
            launchNext.run();
        }
        if (completeFuture && !handedOver) {
            // Other threads see what a hook has written once it returns, and so must this future's waiters.
            Wiring.later(() -> future.settle(outcome.value(), outcome.error()));
        }
    }

    private void lastWorkerStopped() {
        Context context = scope.context();
        frame.in(context.scope())
                .run(() -> DetachedBatch.run(context, () -> {
                    runs.counter.countStopping(background, -1);
                    runs.publish();
                    finish();
                }));
    }

    /** Called once, when this run has ended and its workers have stopped. */
    private void finish() {
        if (hasArgument) {
            unit.settings.finallyHooks.forEach(AsyncErrors::reporting);
        }
        // After the hooks, which may start the next work.
        OpenWork.current().change(scope.toString(), -1);
    }
}
