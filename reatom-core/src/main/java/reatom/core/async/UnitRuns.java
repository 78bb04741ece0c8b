package reatom.core.async;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import reatom.core.Scope;
import reatom.core.async.worker.AsyncErrors;

/** The runs of one unit in one context. Everything here needs the context held, and no scope, unless it says otherwise. */
final class UnitRuns<A extends @Nullable Object, R extends @Nullable Object> {
    final AbstractAsyncUnit<A, R> unit;
    final RunCounter counter = new RunCounter();

    /** The waits for a resource. Any thread may add and remove its own. */
    final Set<ResourceWaiter<R>> waiters = Collections.synchronizedSet(new HashSet<>());

    @Nullable
    Run<A, R> latest;

    /** Completes when a throttle lets the next run begin. */
    @Nullable
    CompletableFuture<?> throttleWindow;

    /** Whether the resource's computed is running, so that a read of its atoms must not come back to it. */
    boolean restarting;

    /** Whether a trigger has asked the resource for a refresh that has not started. */
    boolean refreshWanted;

    private final Set<Run<A, R>> open = new LinkedHashSet<>();

    private final EndedCallScopes lingering = new EndedCallScopes();

    /** The open runs that wait for a debounce, a throttle or a retry, and so give way to a newer call. */
    private final Set<Run<A, R>> waiting = new LinkedHashSet<>();

    /** Not null while the run that is being started is a retry. */
    private @Nullable Duration retryDelay;

    /** The argument whose result a resource's data holds. Merged data answers no single one. */
    private @Nullable ResultArgument answered;

    /** The argument of the last result that went into a resource's data, merged or not. */
    private @Nullable ResultArgument loaded;

    /** The argument of a result, which may be null. */
    private record ResultArgument(@Nullable Object argument) {}

    UnitRuns(AbstractAsyncUnit<A, R> unit) {
        this.unit = unit;
    }

    CompletableFuture<R> start(A argument, Scope parent) {
        Duration delay = retryDelay;
        retryDelay = null;
        CacheStore<A, R> cache = unit.settings.cache;
        CacheEntry<A, R> hit = cache == null || delay != null ? null : cache.find(argument);
        if (cache == null || hit == null) {
            return launch(argument, parent, false, delay);
        }
        Run<A, R> served = open(new Run<A, R>(this, argument, true, parent, true));
        served.end(hit.value(), null);
        served.future.settle(hit.value(), served.error);
        if (!cache.options.revalidates(argument)) {
            return served.future;
        }
        CompletableFuture<R> fresh = launch(argument, parent, true, null);
        return unit instanceof Resource ? served.future : fresh;
    }

    /** Returns whether the run that a resource is about to start is a refresh, and forgets the wish for one. */
    boolean takeRefresh(A argument) {
        boolean wanted = refreshWanted;
        refreshWanted = false;
        return wanted && retryDelay == null && isLatest(new ResultArgument(argument));
    }

    /**
     * Starts a refresh. It aborts any other load, but waits for the refresh before it: a steady stream of triggers would
     * otherwise never let one finish.
     */
    CompletableFuture<R> refresh(A argument, Scope parent) {
        Run<A, R> before = requireNonNull(latest);
        boolean waits = before.isRefresh && !before.hasEnded();
        if (!waits) {
            abortAll("it is refreshed");
        }
        Run<A, R> run = open(new Run<A, R>(this, argument, true, parent, false));
        run.isRefresh = true;
        if (waits) {
            before.nextRefresh = () -> {
                before.scope.abort("it is refreshed");
                if (!run.hasEnded()) {
                    showStart();
                    launch(run, Duration.ZERO);
                }
            };
        } else {
            launch(run, Duration.ZERO);
        }
        return run.future;
    }

    /** Records that a resource's tracked function threw. A suspension leaves it pending. */
    @SuppressWarnings("NullAway") // No user code sees the missing argument.
    CompletableFuture<R> startWithoutArgument(Scope parent, Throwable error) {
        // Only a failure counts as an attempt: a resource that rests was never pending.
        Run<A, R> run = open(new Run<A, R>(this, null, false, parent, AsyncErrors.isAbort(error)));
        if (!(error instanceof PendingException)) {
            run.fail(AsyncErrors.unwrap(error));
        }
        return run.future;
    }

    CompletableFuture<R> retrying(Duration delay, Supplier<CompletableFuture<R>> start) {
        retryDelay = delay;
        try {
            return start.get();
        } finally {
            retryDelay = null;
        }
    }

    boolean isRunning() {
        return !open.isEmpty();
    }

    void abortAll(String reason) {
        abortActive(reason);
        if (latest != null) {
            latest.scope.abort(reason);
        }
    }

    void abortActive(String reason) {
        List<Scope> active = new ArrayList<>();
        open.forEach(run -> active.add(run.scope));
        if (latest != null && latest.isActive()) {
            active.add(latest.scope);
        }
        lingering.abortWith(active, reason);
    }

    void abortWaiting(String reason) {
        List.copyOf(waiting).forEach(run -> run.scope.abort(reason));
    }

    void setWaiting(Run<A, R> run, boolean waits) {
        if (waits && open.contains(run)) {
            waiting.add(run);
        } else {
            waiting.remove(run);
        }
    }

    boolean isAwaited() {
        return List.copyOf(waiters).stream().anyMatch(ResourceWaiter::isWaiting);
    }

    void resetStatus() {
        counter.resetStatus();
        publish();
    }

    void publish() {
        unit.counts.set(counter.counts(
                answered != null && latest != null && !isLatest(answered), loaded != null && isLatest(loaded)));
    }

    /** Forgets the newest run, and which argument the data answers. */
    void forget() {
        latest = null;
        answered = null;
    }

    /** Notes that the data holds no result any more. */
    void unload() {
        if (loaded != null) {
            loaded = null;
            publish();
        }
    }

    /** Writes a result to the data, unless a newer run has started. Results that are merged are never dropped. */
    void accept(Run<A, R> run, R result) {
        Merge<A, R> merge = unit.settings.merge;
        if (merge != null) {
            unit.data().set(merge.apply(result, run.argument, unit.data().get()));
        } else if (run == latest || run.nextRefresh != null) {
            unit.data().set(result);
            answered = unit instanceof Resource ? new ResultArgument(run.argument) : null;
        }
        if (unit instanceof Resource) {
            loaded = new ResultArgument(run.argument);
        }
        if (unit.settings.errorReset == ErrorReset.ON_FULFILL) {
            unit.error().set(null);
        }
    }

    void close(Run<A, R> run, @Nullable Throwable error) {
        open.remove(run);
        waiting.remove(run);
        lingering.addIfInUse(run.scope);
        counter.end(run.number, run.background, error);
        publish();
        if (run == latest) {
            unit.progress.set(error == null ? 1.0 : 0.0);
            unit.retries.set(0);
        }
        if (error != null && !AsyncErrors.isAbort(error)) {
            unit.error().set(error);
        }
    }

    private boolean isLatest(ResultArgument some) {
        return latest != null && latest.hasArgument && Objects.equals(latest.argument, some.argument());
    }

    private CompletableFuture<R> launch(A argument, Scope parent, boolean background, @Nullable Duration delay) {
        Run<A, R> run = open(new Run<A, R>(this, argument, true, parent, background));
        launch(run, delay);
        return run.future;
    }

    private void launch(Run<A, R> run, @Nullable Duration delay) {
        CacheStore<A, R> cache = unit.settings.cache;
        run.launch(() -> cache == null ? new RunAttempts<A, R>(run, false).start(delay) : cache.load(run, delay));
    }

    private Run<A, R> open(Run<A, R> run) {
        open.add(run);
        latest = run;
        publish();
        showStart();
        if (unit instanceof ResourceUnit<A, R> resource) {
            ResourceWaiter.<R>attach(resource, this, run.future);
        }
        run.watchScope();
        return run;
    }

    private void showStart() {
        unit.progress.set(-1.0);
        unit.message.set("");
        unit.retries.set(0);
        if (unit.settings.errorReset == ErrorReset.ON_CALL) {
            unit.error().set(null);
        }
    }
}
