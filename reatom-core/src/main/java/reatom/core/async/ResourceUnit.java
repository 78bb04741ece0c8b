package reatom.core.async;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import reatom.core.Action;
import reatom.core.Computed;
import reatom.core.Context;
import reatom.core.ReadOnlyAtom;
import reatom.core.Reatom;
import reatom.core.Scope;
import reatom.core.Unit;
import reatom.core.Wiring;
import reatom.core.async.worker.AsyncErrors;
import reatom.core.async.worker.DetachedBatch;
import reatom.core.async.worker.DurationChecks;
import reatom.core.async.worker.Futures;
import reatom.core.async.worker.Relay;
import reatom.core.async.worker.RunFuture;
import reatom.core.async.worker.Worker;
import reatom.core.async.worker.WorkerRuntime;

/**
 * Implements {@link Resource}. Its atoms, such as the data, are plain atoms that the runs write. A read of any of them
 * first reads the computed {@link #awake}. That starts the load and keeps the resource connected. Since {@code awake}
 * never changes, it makes no reader run again.
 *
 * <pre>
 * sources -> argument -> current (starts a run, writes the atoms) -> awake (never changes) -> readers
 * </pre>
 */
final class ResourceUnit<A extends @Nullable Object, R extends @Nullable Object> extends AbstractAsyncUnit<A, R>
        implements Resource<A, R> {
    private final Computed<A> argument;
    private final Computed<CompletableFuture<R>> current;
    private final Computed<Boolean> awake;
    private final Computed<Boolean> outdated;
    private final Computed<Boolean> loaded;

    ResourceUnit(Supplier<? extends A> tracked, Work<A, CompletionStage<R>> work, @Nullable String name) {
        super(work, name);
        current = Reatom.<CompletableFuture<R>>computed(this::restart, name);
        argument = Reatom.<A>computed(requireNonNull(tracked, "argument"), Wiring.nameOf(current, "argument"));
        awake = Reatom.computed(() -> {
            var unused = current.get();
            return true;
        });
        outdated = Reatom.computed(() -> currentCounts().outdated(), Wiring.nameOf(current, "outdated"));
        loaded = Reatom.computed(() -> currentCounts().loaded(), Wiring.nameOf(current, "loaded"));
        this.<@Nullable R>wakeOnRead(data());
        this.<@Nullable Throwable>wakeOnRead(error());
        wakeOnRead(progress);
        wakeOnRead(retries);
        wakeOnRead(message);
        Wiring.whileConnected(current, this::watch);
        Wiring.inheritSecrecy(argument, current);
        shareSecrecy();
    }

    @Override
    public CompletableFuture<R> get() {
        return forCaller(current.get());
    }

    @Override
    public ReadOnlyAtom<Boolean> loaded() {
        return loaded;
    }

    @Override
    public ReadOnlyAtom<Boolean> outdated() {
        return outdated;
    }

    @Override
    public CompletableFuture<R> retry(Duration delay) {
        DurationChecks.requireNotNegative(delay, "The delay of a retry of " + name());
        return forCaller(rerun(delay));
    }

    @Override
    public Unit origin() {
        return current;
    }

    @Override
    void wake() {
        if (!runs().restarting) {
            awake.get();
        }
    }

    @Override
    void dropIfStale() {
        Run<A, R> run = runs().latest;
        if (run != null && run.hasArgument && !isCurrent(run.argument) && run.isActive()) {
            runs().abortAll("its argument changed");
            invalidate();
        }
    }

    @Override
    void invalidate() {
        Wiring.invalidate(current);
    }

    @Override
    void reload(Optional<CacheEntry<A, R>> newest) {
        var unused = rerun(Duration.ZERO);
    }

    /** Returns the future of the current run, which this starts if need be. */
    CompletableFuture<R> currentRun() {
        return Reatom.peek(current);
    }

    /** Returns the data of the current argument, throws the error or abort of its run, or signals that it is pending. */
    @SuppressWarnings("NullAway") // After a success the data is a result.
    R suspended() {
        return Reatom.<R>batch(() -> {
            CompletableFuture<R> future = current.get();
            boolean pending = pending().get() > 0;
            Run<A, R> run = requireNonNull(runs().latest);
            if ((run.isPoll || run.isRefresh) && loaded.get()) {
                return data().get();
            }
            if (pending) {
                throw new PendingException(name(), future);
            }
            boolean refresh = run.background && run.hasArgument;
            if (run.error != null && !refresh) {
                run.future.observe();
                throw AsyncErrors.rethrow(run.error);
            }
            return data().get();
        });
    }

    /** Drops the cache, and loads again at the next read. A run whose work has yet to begin will do for that. */
    void refresh() {
        if (settings.cache != null) {
            cache().clear();
        }
        Run<A, R> run = runs().latest;
        if (run != null && (run.hasEnded() || run.workers().hasBegun())) {
            runs().refreshWanted = true;
            invalidate();
        }
    }

    /** Retries {@code interval} after the end of each run, while connected. */
    void poll(Duration interval) {
        Runnable waitWhileIdle = () -> {
            RunCounts now = counts.get();
            if (now.pending() + now.refreshing() == 0) {
                pollAfter(interval);
            }
        };
        Wiring.whileConnected(current, () -> Wiring.reaction(waitWhileIdle, Wiring.nameOf(current, "polling")));
    }

    /** The poll gets the thread-locals of this thread, which has ended the run before. */
    private void pollAfter(Duration interval) {
        AtomicReference<@Nullable Relay> relay =
                new AtomicReference<>(WorkerRuntime.current().openRelay());
        Reatom.onCleanup(() -> Optional.ofNullable(relay.getAndSet(null)).ifPresent(Relay::close));
        Futures.after(
                interval,
                () -> Reatom.batch(() -> {
                    var unused = rerun(Duration.ZERO);
                    Run<A, R> run = requireNonNull(runs().latest);
                    run.isPoll = true;
                    if (!run.hasEnded()) {
                        run.workers().keepThreadLocals(requireNonNull(relay.getAndSet(null)));
                    }
                }));
    }

    private CompletableFuture<R> rerun(Duration delay) {
        return Reatom.batch(() -> {
            Scope.current().throwIfAborted();
            invalidate();
            return runs().retrying(delay, this::currentRun);
        });
    }

    /**
     * A computed or an effect reruns with the next run's future. An action, a batch or async work does not, so it gets
     * a future that outlasts a reload, whatever it chains on that.
     */
    private CompletableFuture<R> forCaller(CompletableFuture<R> future) {
        if (future.isDone() && !future.isCancelled()) {
            return future;
        }
        Unit caller = Wiring.runningUnit().orElse(null);
        if (caller instanceof ReadOnlyAtom<?> computed) {
            ResourceWaiter.<R>attachToChain(this, computed);
        }
        boolean runsOnce = caller == null ? isWorkOrBatch() : caller instanceof Action;
        return runsOnce ? ResourceWaiter.<R>offer(this, future) : future;
    }

    private static boolean isWorkOrBatch() {
        Scope scope = Scope.current();
        Context context = scope.context();
        // An effect has a scope of its own.
        boolean inBatchOrHook = context.isHeldByCurrentThread() && scope == context.scope();
        return inBatchOrHook || Worker.isRunning() || Run.around(scope) != null;
    }

    private <T extends @Nullable Object> void wakeOnRead(ReadOnlyAtom<T> atom) {
        Wiring.<T>aroundRead(atom, next -> {
            // While another thread holds the context, only the very first read waits for it.
            if (Context.current().isHeldByCurrentThread() || counts.get().started() == 0) {
                wake();
            }
            return next.get();
        });
    }

    private CompletableFuture<R> restart() {
        Scope root = Context.current().scope();
        A value;
        try {
            SignOutHandler.requireUser(this);
            value = argument.get();
        } catch (PendingException pending) {
            // Nobody may be observing, and yet someone may wait for the future.
            pending.whenOver(() -> DetachedBatch.run(root.context(), this::resume));
            return replaceRun(runs -> runs.startWithoutArgument(root, pending));
        } catch (Exception error) {
            return replaceRun(runs -> runs.startWithoutArgument(root, error));
        }
        if (runs().takeRefresh(value)) {
            return startRun(runs -> runs.refresh(value, root));
        }
        return replaceRun(runs -> {
            try {
                return runs.start(value, root);
            } catch (RuntimeException cacheKeyFailed) {
                return runs.startWithoutArgument(root, cacheKeyFailed);
            }
        });
    }

    private void resume() {
        Run<A, R> run = runs().latest;
        if (run != null && run.awaitsArgument()) {
            wake();
        }
    }

    private CompletableFuture<R> replaceRun(Function<UnitRuns<A, R>, CompletableFuture<R>> start) {
        return startRun(runs -> {
            RunFuture<R> inherited = runs.latest == null ? null : runs.latest.handOver();
            runs.abortAll("it reruns");
            CompletableFuture<R> future = start.apply(runs);
            if (inherited != null) {
                inherited.standFor(future);
                Futures.<R>whenDone(future, inherited::settle);
            }
            return future;
        });
    }

    private CompletableFuture<R> startRun(Function<UnitRuns<A, R>, CompletableFuture<R>> start) {
        return Context.current().detached(() -> {
            UnitRuns<A, R> runs = runs();
            runs.restarting = true;
            try {
                // A rollback gives the computed its old future back, but not the run behind that.
                Wiring.later(() -> {}, this::invalidate);
                return start.apply(runs);
            } finally {
                runs.restarting = false;
            }
        });
    }

    /** While connected: stops a stale run on the writing thread, however long the dispatcher takes to start the next. */
    private void watch() {
        Wiring.reaction(
                () -> {
                    try {
                        argument.get();
                    } catch (Exception shownAsTheErrorOfTheNextRun) {
                        // The read has made the argument a dependency, which is all that is needed here.
                    }
                    Reatom.peek(this::dropIfStale);
                },
                Wiring.nameOf(current, "watcher"));
        Reatom.onCleanup(() -> {
            if (runs().isAwaited()) {
                // The waiters may be leaving in this same batch.
                Wiring.later(() -> {
                    if (!runs().isAwaited() && !isConnected()) {
                        stopLoading();
                    }
                });
            } else {
                stopLoading();
            }
        });
    }

    private void stopLoading() {
        Run<A, R> run = runs().latest;
        if (run != null && run.isActive()) {
            runs().abortAll("it disconnected");
            invalidate();
        }
    }

    private boolean isCurrent(A value) {
        try {
            return Objects.equals(value, argument.get());
        } catch (Exception error) {
            return false;
        }
    }
}
