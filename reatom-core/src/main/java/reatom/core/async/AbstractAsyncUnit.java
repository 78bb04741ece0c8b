package reatom.core.async;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletionStage;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import reatom.core.Action;
import reatom.core.Atom;
import reatom.core.Computed;
import reatom.core.Context;
import reatom.core.Disposable;
import reatom.core.Local;
import reatom.core.ReadOnlyAtom;
import reatom.core.Reatom;
import reatom.core.Scope;
import reatom.core.Wiring;
import reatom.core.async.worker.AsyncErrors;
import reatom.core.async.worker.AsyncFailures;
import reatom.core.async.worker.Caller;
import reatom.core.async.worker.DetachedBatch;
import reatom.core.async.worker.QuietHook;
import reatom.core.async.worker.Worker;
import reatom.core.check.Place;

/**
 * The base class of resources and async actions. It holds what is the same in every context: the work, the settings and
 * the atoms. {@link UnitRuns} holds the state of one context, {@link Run} is one call or load, and {@link RunAttempts}
 * does that run's waiting and retrying.
 */
abstract class AbstractAsyncUnit<A extends @Nullable Object, R extends @Nullable Object> implements AsyncUnit<A, R> {
    /** Begins one attempt in the current scope, with the context held. */
    final Work<A, CompletionStage<R>> work;

    final AsyncUnitSettings<A, R> settings = new AsyncUnitSettings<>();
    final Atom<RunCounts> counts = Reatom.atom(RunCounts.NONE);
    final Atom<Double> progress;
    final Atom<String> message;
    final Atom<Integer> retries;

    private final Place definition = Place.ofCaller();
    private final Local<UnitRuns<A, R>> runs = new Local<>();
    private final Atom<@Nullable R> data;
    private final Atom<@Nullable Throwable> error;
    private final Computed<Integer> pending;
    private final Computed<Integer> running;
    private final Computed<Boolean> ready;
    private final Computed<AsyncStatus<R>> status;
    private final Action<RunOutcome<A, R>, @Nullable Void> settled;

    AbstractAsyncUnit(Work<A, CompletionStage<R>> work, @Nullable String name) {
        Function<String, @Nullable String> named = key -> name == null ? null : name + "." + key;
        this.work = work;
        data = Reatom.<@Nullable R>atom(null, named.apply("data"));
        try {
            Wiring.<@Nullable R>startFrom(data, () -> settings.initialData);
        } catch (IllegalStateException readByAGlobalExtension) {
            // It has started with null, as it would have before any setting.
        }
        error = Reatom.<@Nullable Throwable>atom(null, named.apply("error"));
        Wiring.<@Nullable Throwable>aroundRead(error, next -> seen(next.get()));
        progress = Reatom.atom(0.0, named.apply("progress"));
        message = Reatom.atom("", named.apply("message"));
        retries = Reatom.atom(0, named.apply("retries"));
        pending = Reatom.computed(() -> currentCounts().pending(), named.apply("pending"));
        running = Reatom.computed(() -> currentCounts().running(), named.apply("running"));
        ready = Reatom.computed(() -> pending.get() == 0, named.apply("ready"));
        status = Reatom.<AsyncStatus<R>>computed(
                () -> currentCounts().<R>status(data.get(), error.get()), named.apply("status"));
        settled = Reatom.<RunOutcome<A, R>>action(this::runHooks, named.apply("onSettle"));
    }

    static <A extends @Nullable Object, R extends @Nullable Object> AbstractAsyncUnit<A, R> of(AsyncUnit<A, R> unit) {
        if (unit instanceof AbstractAsyncUnit<A, R> base) {
            return base;
        }
        throw new IllegalArgumentException(unit.name() + " was not made by Async: extend the unit that it stands for");
    }

    static <A extends @Nullable Object, R extends @Nullable Object> Work<A, CompletionStage<R>> blocking(
            Work<? super A, ? extends R> work) {
        requireNonNull(work, "work");
        return argument -> Worker.<R>start(() -> work.apply(argument));
    }

    /** Makes the units that hold arguments, results or errors as secret as this one, once it has its origin. */
    final void shareSecrecy() {
        List.of(data, error, message, status, settled).forEach(unit -> Wiring.inheritSecrecy(unit, this));
    }

    /** Called before an atom is read. */
    void wake() {}

    /** Called before a run's outcome is recorded: the last chance to abort it. */
    void dropIfStale() {}

    /** Called at the end of a reset. */
    void invalidate() {}

    /** Called when the cache was invalidated, with the entry that was the newest. */
    abstract void reload(Optional<CacheEntry<A, R>> newest);

    final void addCache(CacheOptions<A> options) {
        if (settings.cache != null) {
            throw new IllegalStateException(name() + " already has a cache");
        }
        settings.cache = new CacheStore<A, R>(this, options, this::reload);
    }

    final UnitRuns<A, R> runs() {
        return runs.ofUnit(this, () -> new UnitRuns<A, R>(this));
    }

    /** Returns where the run that is starting was asked for. The stack is kept only if a failure could go unseen. */
    final Caller caller() {
        return this instanceof Resource || hasRejectHook() ? Caller.ofDefinition(definition) : Caller.here(definition);
    }

    /** Whether a failure that comes now has somebody to look at it. */
    final boolean showsFailures() {
        return hasRejectHook() || AsyncFailures.isFollowed(error);
    }

    final void runEndHooks(RunOutcome<A, R> outcome) {
        settings.endHooks.forEach(hook -> AsyncErrors.reporting(() -> hook.accept(outcome.error())));
    }

    final void announce(RunOutcome<A, R> outcome) {
        settled.call(outcome);
    }

    @Override
    public final Atom<@Nullable R> data() {
        return data;
    }

    @Override
    public final Atom<@Nullable Throwable> error() {
        return error;
    }

    @Override
    public final ReadOnlyAtom<Integer> pending() {
        return pending;
    }

    @Override
    public final ReadOnlyAtom<Integer> running() {
        return running;
    }

    @Override
    public final ReadOnlyAtom<Boolean> ready() {
        return ready;
    }

    @Override
    public final ReadOnlyAtom<AsyncStatus<R>> status() {
        return status;
    }

    @Override
    public final ReadOnlyAtom<Double> progress() {
        return progress;
    }

    @Override
    public final ReadOnlyAtom<String> message() {
        return message;
    }

    @Override
    public final ReadOnlyAtom<Integer> retries() {
        return retries;
    }

    @Override
    public final Cache<A, R> cache() {
        Cache<A, R> cache = settings.cache;
        if (cache == null) {
            throw new IllegalStateException(name() + " has no cache: extend it with withCache()");
        }
        return cache;
    }

    @Override
    public final void abort(String reason) {
        requireNonNull(reason, "reason");
        change(() -> runs().abortAll(reason));
    }

    @Override
    public final void reset() {
        change(() -> {
            runs().abortAll("it was reset");
            runs().forget();
            runs().resetStatus();
            resetData();
            error.set(null);
            progress.set(0.0);
            message.set("");
            invalidate();
        });
    }

    @Override
    public final void resetData() {
        Reatom.batch(() -> {
            data.set(settings.initialData);
            runs().unload();
        });
    }

    @Override
    public final void resetStatus() {
        change(() -> runs().resetStatus());
    }

    @Override
    public final Disposable onFulfill(BiConsumer<? super R, ? super A> subscriber) {
        requireNonNull(subscriber, "subscriber");
        return settled.subscribe(call -> call.argument().ifFulfilled(subscriber));
    }

    @Override
    public final Disposable onReject(BiConsumer<? super Throwable, ? super A> subscriber) {
        requireNonNull(subscriber, "subscriber");
        return settled.subscribe(call -> call.argument().ifRejected((failure, argument) -> {
            seen(failure);
            subscriber.accept(failure, argument);
        }));
    }

    @Override
    public final Disposable onSettle(Consumer<? super A> subscriber) {
        requireNonNull(subscriber, "subscriber");
        return settled.subscribe(call -> subscriber.accept(call.argument().argument()));
    }

    @Override
    public final String toString() {
        return name();
    }

    /** Like a write, a change is refused in an aborted scope. It may abort that scope itself. */
    static void change(Runnable body) {
        Reatom.batch(() -> {
            Scope.current().throwIfAborted();
            DetachedBatch.run(Context.current(), body);
        });
    }

    final RunCounts currentCounts() {
        wake();
        return counts.get();
    }

    private boolean hasRejectHook() {
        return !settings.rejectHooks.isEmpty() && !settings.rejectHooks.stream().allMatch(QuietHook.class::isInstance);
    }

    /** Notes that somebody has been given {@code failure}, and returns it. */
    final @Nullable Throwable seen(@Nullable Throwable failure) {
        if (failure != null && !Context.current().isClosed()) {
            AsyncFailures.current().seen(error, failure);
        }
        return failure;
    }

    private void runHooks(RunOutcome<A, R> outcome) {
        settings.fulfillHooks.forEach(hook -> AsyncErrors.reporting(() -> outcome.ifFulfilled(hook)));
        settings.rejectHooks.forEach(hook -> AsyncErrors.reporting(() -> outcome.ifRejected(hook)));
        settings.settleHooks.forEach(hook -> AsyncErrors.reporting(() -> hook.accept(outcome.argument())));
    }
}
