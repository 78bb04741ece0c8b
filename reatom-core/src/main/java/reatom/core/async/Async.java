package reatom.core.async;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.TimeoutException;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import kotlin.internal.LowPriorityInOverloadResolution;
import org.jspecify.annotations.Nullable;
import reatom.core.AbortException;
import reatom.core.Action;
import reatom.core.Atom;
import reatom.core.Computed;
import reatom.core.Disposable;
import reatom.core.Extension;
import reatom.core.Mixin;
import reatom.core.Scope;
import reatom.core.async.worker.BlockingWaits;
import reatom.core.async.worker.DurationChecks;
import reatom.core.async.worker.Forks;
import reatom.core.async.worker.Futures;
import reatom.core.async.worker.Interrupts;
import reatom.core.async.worker.ScopeAndCause;

/**
 * Creates resources and async actions, waits inside them, and extends them. Meant for a static import.
 *
 * <p>Blocking work runs on the context's executor. The {@code stage} flavours take code that returns a
 * {@link CompletionStage}: it is called when the batch ends, with the context held, and must not block.
 */
public final class Async {
    private Async() {}

    /** Creates a resource that runs blocking {@code work} for each value of the tracked {@code argument}. */
    public static <A extends @Nullable Object, R extends @Nullable Object> Resource<A, R> resource(
            Supplier<? extends A> argument, Work<A, R> work) {
        return Async.<A, R>resource(argument, work, null);
    }

    /** Creates a named resource. */
    public static <A extends @Nullable Object, R extends @Nullable Object> Resource<A, R> resource(
            Supplier<? extends A> argument, Work<A, R> work, @Nullable String name) {
        return new ResourceUnit<A, R>(argument, AbstractAsyncUnit.<A, R>blocking(work), name);
    }

    /** Creates a resource with no argument: it loads once, and again on a retry. */
    public static <R extends @Nullable Object> Resource<@Nullable Void, R> resource(Callable<R> work) {
        return Async.<R>resource(work, (String) null);
    }

    /** Creates a named resource with no argument. */
    public static <R extends @Nullable Object> Resource<@Nullable Void, R> resource(
            Callable<R> work, @Nullable String name) {
        return Async.<@Nullable Void, R>resource(() -> null, Async.<R>ignoringArgument(work), name);
    }

    /** Creates a resource whose work returns a stage. An abort cancels that. */
    public static <A extends @Nullable Object, R extends @Nullable Object> Resource<A, R> stageResource(
            Supplier<? extends A> argument, Work<A, CompletionStage<R>> work) {
        return Async.<A, R>stageResource(argument, work, null);
    }

    /** Creates a named resource whose work returns a stage. */
    public static <A extends @Nullable Object, R extends @Nullable Object> Resource<A, R> stageResource(
            Supplier<? extends A> argument, Work<A, CompletionStage<R>> work, @Nullable String name) {
        return new ResourceUnit<A, R>(argument, requireNonNull(work, "work"), name);
    }

    /** Creates a resource with no argument whose work returns a stage. */
    public static <R extends @Nullable Object> Resource<@Nullable Void, R> stageResource(
            Callable<CompletionStage<R>> work) {
        return Async.<R>stageResource(work, (String) null);
    }

    /** Creates a named resource with no argument whose work returns a stage. */
    public static <R extends @Nullable Object> Resource<@Nullable Void, R> stageResource(
            Callable<CompletionStage<R>> work, @Nullable String name) {
        return Async.<@Nullable Void, R>stageResource(() -> null, ignoringArgument(work), name);
    }

    /**
     * Creates a resource of rows that load a page at a time, as a table scrolls to them. {@code argument} is tracked, and usually
     * gives a record of a filter and a sort order. {@code count} and {@code page} run on workers, and may block.
     *
     * <pre>{@code
     * // int count(Filter filter), and List<Invoice> page(Filter filter, int offset, int limit)
     * PagedResource<Filter, Invoice> invoices =
     *         pagedResource(() -> new Filter(search.get(), sort.get()), store::count, store::page);
     * }</pre>
     */
    public static <A extends @Nullable Object, R> PagedResource<A, R> pagedResource(
            Supplier<? extends A> argument, Work<A, ? extends Number> count, PageWork<A, R> page) {
        return Async.<A, R>pagedResource(argument, count, page, null);
    }

    /** Creates a named {@linkplain #pagedResource(Supplier, Work, PageWork) paged resource}. */
    public static <A extends @Nullable Object, R> PagedResource<A, R> pagedResource(
            Supplier<? extends A> argument,
            Work<A, ? extends Number> count,
            PageWork<A, R> page,
            @Nullable String name) {
        return new PagedResourceUnit<A, R>(argument, requireNonNull(count, "count"), page, name);
    }

    /**
     * Creates a {@linkplain #pagedResource(Supplier, Work, PageWork) paged resource} for a source that cannot count its rows. Its
     * table grows as the user nears the end, until {@code page} returns an empty list.
     */
    public static <A extends @Nullable Object, R> PagedResource<A, R> pagedResource(
            Supplier<? extends A> argument, PageWork<A, R> page) {
        return new PagedResourceUnit<A, R>(argument, null, page, null);
    }

    /** Creates a named {@linkplain #pagedResource(Supplier, PageWork) paged resource with no count}. */
    public static <A extends @Nullable Object, R> PagedResource<A, R> pagedResource(
            Supplier<? extends A> argument, PageWork<A, R> page, @Nullable String name) {
        return new PagedResourceUnit<A, R>(argument, null, page, name);
    }

    /** Creates an action that runs blocking {@code work} for each call. */
    public static <A extends @Nullable Object, R extends @Nullable Object> AsyncAction<A, R> asyncAction(
            Work<A, R> work) {
        return Async.<A, R>asyncAction(work, null);
    }

    /** Creates a named async action. */
    public static <A extends @Nullable Object, R extends @Nullable Object> AsyncAction<A, R> asyncAction(
            Work<A, R> work, @Nullable String name) {
        return new AsyncActionUnit<A, R>(AbstractAsyncUnit.<A, R>blocking(work), name);
    }

    /** Creates an async action with no result. */
    public static <A extends @Nullable Object> AsyncAction<A, @Nullable Void> asyncVoidAction(VoidWork<A> work) {
        return Async.<A>asyncVoidAction(work, null);
    }

    /** Creates a named async action with no result. */
    public static <A extends @Nullable Object> AsyncAction<A, @Nullable Void> asyncVoidAction(
            VoidWork<A> work, @Nullable String name) {
        requireNonNull(work, "work");
        return Async.<A, @Nullable Void>asyncAction(
                argument -> {
                    work.accept(argument);
                    return null;
                },
                name);
    }

    /** Creates an action whose work returns a stage. An abort cancels that. */
    public static <A extends @Nullable Object, R extends @Nullable Object> AsyncAction<A, R> stageAction(
            Work<A, CompletionStage<R>> work) {
        return Async.<A, R>stageAction(work, null);
    }

    /** Creates a named action whose work returns a stage. */
    public static <A extends @Nullable Object, R extends @Nullable Object> AsyncAction<A, R> stageAction(
            Work<A, CompletionStage<R>> work, @Nullable String name) {
        return new AsyncActionUnit<A, R>(requireNonNull(work, "work"), name);
    }

    /** Creates an async action with no argument. */
    public static <R extends @Nullable Object> AsyncCommand<R> asyncCommand(Callable<R> work) {
        return Async.<R>asyncCommand(work, null);
    }

    /** Creates a named async action with no argument. */
    public static <R extends @Nullable Object> AsyncCommand<R> asyncCommand(Callable<R> work, @Nullable String name) {
        return new AsyncCommandUnit<R>(
                AbstractAsyncUnit.<@Nullable Void, R>blocking(Async.<R>ignoringArgument(work)), name);
    }

    /** Creates an async action with neither argument nor result. */
    @LowPriorityInOverloadResolution
    public static AsyncCommand<@Nullable Void> asyncCommand(Job work) {
        return asyncCommand(work, null);
    }

    /** Creates a named async action with neither argument nor result. */
    @LowPriorityInOverloadResolution
    public static AsyncCommand<@Nullable Void> asyncCommand(Job work, @Nullable String name) {
        return Async.<@Nullable Void>asyncCommand(returningNull(work), name);
    }

    /** Creates an action with no argument whose work returns a stage. */
    public static <R extends @Nullable Object> AsyncCommand<R> stageCommand(Callable<CompletionStage<R>> work) {
        return Async.<R>stageCommand(work, null);
    }

    /** Creates a named action with no argument whose work returns a stage. */
    public static <R extends @Nullable Object> AsyncCommand<R> stageCommand(
            Callable<CompletionStage<R>> work, @Nullable String name) {
        return new AsyncCommandUnit<R>(ignoringArgument(work), name);
    }

    /**
     * Blocks for {@code duration} on the context's clock.
     *
     * @throws AbortException as soon as the current scope is aborted, or the thread interrupted
     * @throws IllegalStateException if this thread holds the context
     */
    public static void sleep(Duration duration) {
        BlockingWaits.sleep(duration);
    }

    /** Returns a {@linkplain #wrap(CompletionStage) wrapped} future that completes after {@code duration}, and after the open batch. */
    public static CompletableFuture<@Nullable Void> delay(Duration duration) {
        return Futures.delay(duration);
    }

    /**
     * Blocks until {@code stage} completes, and returns its value or throws its error, unwrapped. An abort of the current
     * scope ends the wait and cancels the stage, unless that is the future of another run. A wait for a resource that
     * loads again goes on with the new run.
     *
     * @throws IllegalStateException if it would have to wait while this thread holds the context
     */
    public static <T extends @Nullable Object> T await(CompletionStage<T> stage) throws Exception {
        return BlockingWaits.<T>await(requireNonNull(stage, "stage"), "a future");
    }

    /**
     * Runs blocking {@code work} beside the caller, in a child scope. Cancelling the future aborts that scope. A failure is
     * logged unless something awaits the future or chains on it.
     */
    public static <T extends @Nullable Object> CompletableFuture<T> fork(Callable<T> work) {
        return Forks.<T>fork(requireNonNull(work, "work"), false);
    }

    /** Like {@link #fork(Callable)}, with no result. The context's error handler gets a failure. */
    @LowPriorityInOverloadResolution
    public static Disposable fork(Job work) {
        CompletableFuture<@Nullable Void> future = Forks.<@Nullable Void>fork(returningNull(work), true);
        return () -> future.cancel(true);
    }

    /** Like {@link #fork(Callable)}, but outside the caller's scope, which may be aborted: for clean-up. */
    public static <T extends @Nullable Object> CompletableFuture<T> spawn(Callable<T> work) {
        return Forks.<T>spawn(requireNonNull(work, "work"), false);
    }

    /** Like {@link #spawn(Callable)}, with no result. The context's error handler gets a failure. */
    @LowPriorityInOverloadResolution
    public static Disposable spawn(Job work) {
        CompletableFuture<@Nullable Void> future = Forks.<@Nullable Void>spawn(returningNull(work), true);
        return () -> future.cancel(true);
    }

    /**
     * Runs {@code work} on this thread, where no abort interrupts it. Use it around code that an interrupt would damage: an
     * interrupt closes the NIO channel that the thread is using, such as the file of a search index. For a database, use
     * {@link reatom.core.jdbc.Jdbc#abortable} instead.
     *
     * <!-- given: interface Index { boolean commit(); } Index index; -->
     * <pre>{@code
     * boolean stored = uninterruptibly(() -> index.commit());
     * }</pre>
     *
     * <p>The work runs even if the abort has already come, so this also suits a {@code finally} block. The interrupt is
     * delivered when the work has ended. The run itself is still aborted at once: a write to an atom, a {@link #sleep} and an
     * {@link #await} throw here too.
     *
     * @throws Exception what {@code work} throws
     */
    public static <T extends @Nullable Object> T uninterruptibly(Callable<T> work) throws Exception {
        return Interrupts.<T>uninterruptibly(requireNonNull(work, "work"));
    }

    /** Like {@link #uninterruptibly(Callable)}, with no result. */
    @LowPriorityInOverloadResolution
    public static void uninterruptibly(Job work) throws Exception {
        Interrupts.<@Nullable Void>uninterruptibly(returningNull(work));
    }

    /** Runs the entrants side by side, blocks for the first outcome, which may be a failure, and aborts them all. */
    @SafeVarargs
    public static <T extends @Nullable Object> T race(Callable<? extends T>... entrants) throws Exception {
        List<Callable<? extends T>> all = new ArrayList<>();
        for (Callable<? extends T> entrant : entrants) {
            all.add(requireNonNull(entrant, "entrant"));
        }
        return BlockingWaits.<T>race(all);
    }

    /**
     * Runs {@code work} in a child scope and blocks for its result.
     *
     * @throws TimeoutException once {@code limit} has passed on the context's clock; the work is aborted
     */
    public static <T extends @Nullable Object> T timeout(Duration limit, Callable<T> work) throws Exception {
        return BlockingWaits.<T>timeout(
                DurationChecks.requirePositive(limit, "A timeout"), requireNonNull(work, "work"));
    }

    /**
     * Returns a future that ends like {@code stage}, and runs what is chained to it in the current context, scope and
     * cause. An abort of the scope fails it at once, and cancels the stage as {@link #await} does.
     */
    public static <T extends @Nullable Object> CompletableFuture<T> wrap(CompletionStage<T> stage) {
        return Futures.<T>bind(requireNonNull(stage, "stage"), Scope.current());
    }

    /**
     * Returns a callback that runs in the current context, scope and cause, whichever thread calls it. Wrapping and
     * calling throw {@link AbortException} once the scope is aborted.
     */
    public static Runnable wrap(Runnable callback) {
        requireNonNull(callback, "callback");
        Consumer<Runnable> runner = wrapConsumer(Runnable::run);
        return () -> runner.accept(callback);
    }

    /** Like {@link #wrap(Runnable)}, with an argument. */
    public static <A extends @Nullable Object> Consumer<A> wrapConsumer(Consumer<A> callback) {
        requireNonNull(callback, "callback");
        Function<A, Boolean> wrapped = Async.<A, Boolean>wrapFunction(argument -> {
            callback.accept(argument);
            return true;
        });
        return argument -> {
            var unused = wrapped.apply(argument);
        };
    }

    /** Like {@link #wrap(Runnable)}, with an argument and a result. */
    public static <A extends @Nullable Object, R extends @Nullable Object> Function<A, R> wrapFunction(
            Function<A, R> callback) {
        return ScopeAndCause.<A, R>capture(requireNonNull(callback, "callback"));
    }

    /**
     * Sets the {@link AsyncUnit#progress} of the run that calls this: from 0 to 1, or -1 for unknown. Outside a run it does nothing.
     *
     * @throws AbortException if the run was aborted
     */
    public static void reportProgress(double fraction) {
        Scope scope = Scope.current();
        if (!(fraction >= 0 && fraction <= 1) && fraction != -1) {
            throw new IllegalArgumentException("The progress of " + scope + " must be from 0 to 1, but is " + fraction);
        }
        scope.throwIfAborted();
        Run<?, ?> run = Run.around(scope);
        if (run != null) {
            run.show(run.unit.progress, fraction);
        }
    }

    /**
     * Sets the {@link AsyncUnit#message} of the run that calls this. Outside a run it does nothing.
     *
     * @throws AbortException if the run was aborted
     */
    public static void reportMessage(String text) {
        requireNonNull(text, "text");
        Scope scope = Scope.current();
        scope.throwIfAborted();
        Run<?, ?> run = Run.around(scope);
        if (run != null) {
            run.show(run.unit.message, text);
        }
    }

    /**
     * Makes a unit belong to the signed-in {@code user}. A write that removes or replaces the user {@linkplain
     * AsyncUnit#reset resets} the unit and clears its cache. A resource rests while the user is null, and loads for each new
     * one. The atom should hold the user's identity itself: a lens does not notice writes to its parent.
     */
    public static <A extends @Nullable Object, R extends @Nullable Object> AsyncExtension<A, R> withSession(
            Atom<?> user) {
        requireNonNull(user, "user");
        return AsyncExtension.<A, R>of(unit -> SignOutHandler.install(AbstractAsyncUnit.<A, R>of(unit), user));
    }

    /** Makes each call of an action abort its earlier runs. */
    public static Extension<Action<?, ?>> withAbort() {
        return withAbort(AbortStrategy.LAST_IN_WIN);
    }

    /**
     * Sets what a call of an action does about its other runs. Each call of a synchronous action gets a scope, and counts
     * as a run until its batch or the stage that it returns has ended. A refused call of one throws the abort.
     */
    public static Extension<Action<?, ?>> withAbort(AbortStrategy strategy) {
        requireNonNull(strategy, "strategy");
        return action -> {
            if (action instanceof AsyncActionUnit<?, ?> async) {
                async.settings.strategy = strategy;
                async.settings.retriesGiveWay = strategy != AbortStrategy.MANUAL;
            } else {
                CallScopes.install(action, strategy);
            }
        };
    }

    /** Like {@link AsyncUnit#abort(String)}, also for a synchronous action {@linkplain #withAbort with a strategy}. */
    public static void abortCalls(Action<?, ?> action, String reason) {
        requireNonNull(reason, "reason");
        if (action instanceof AsyncUnit<?, ?> async) {
            async.abort(reason);
        } else {
            AbstractAsyncUnit.change(() -> CallScopes.of(action).abortAll(reason));
        }
    }

    /** Keeps the last 5 results for 5 minutes. A hit is shown at once and runs no work. */
    public static <A extends @Nullable Object, R extends @Nullable Object> AsyncExtension<A, R> withCache() {
        return Async.<A, R>withCache(options -> {});
    }

    /** Like {@link #withCache()}, with options. {@link AsyncUnit#cache} gives access to the entries. */
    public static <A extends @Nullable Object, R extends @Nullable Object> AsyncExtension<A, R> withCache(
            Consumer<CacheOptions<A>> options) {
        CacheOptions<A> chosen = CacheOptions.<A>from(options);
        return AsyncExtension.<A, R>of(unit -> AbstractAsyncUnit.<A, R>of(unit).addCache(chosen));
    }

    /** Like {@link #withCache()}, for a synchronous action. */
    public static <A extends @Nullable Object, R extends @Nullable Object>
            Mixin<Action<A, R>, CachedAction<A, R>> withResultCache() {
        return Async.<A, R>withResultCache(options -> {});
    }

    /** Like {@link #withCache(Consumer)}, for a synchronous action: a hit skips the body, whatever {@code swr} says. */
    public static <A extends @Nullable Object, R extends @Nullable Object>
            Mixin<Action<A, R>, CachedAction<A, R>> withResultCache(Consumer<CacheOptions<A>> options) {
        CacheOptions<A> chosen = CacheOptions.<A>from(options);
        return Mixin.of(action -> CachedActionView.<A, R>of(action, chosen));
    }

    /** Makes a resource load again {@code interval} after the end of each run, for as long as it is connected. */
    public static Extension<Resource<?, ?>> withPolling(Duration interval) {
        DurationChecks.requirePositive(interval, "A polling interval");
        return resource -> ((ResourceUnit<?, ?>) AbstractAsyncUnit.of(resource)).poll(interval);
    }

    /**
     * Makes a resource load again after any of these actions, and drops its cache.
     *
     * <!-- given: interface Store { Invoice save(Invoice invoice); int count(); } Store store; AsyncAction<Path,
     * Void> importFile; -->
     * <pre>{@code
     * AsyncAction<Invoice, Invoice> save = asyncAction(store::save);
     * Resource<Void, Integer> count = resource(store::count).extend(withRefreshOn(save, importFile));
     * }</pre>
     *
     * <p>An async action triggers the refresh when its work has {@linkplain AsyncUnit#running really stopped}. It does so
     * after a failure or an abort too, because the work may have committed something. A plain action triggers it when it
     * is called, so an empty one can stand for a topic such as "the invoices have changed".
     *
     * <p>The old data stays until the new is there. A resource that nobody watches loads when it is next read. Triggers
     * that come while a refresh is loading let that finish, and share one more load after it.
     *
     * @throws IllegalArgumentException if no action is given
     */
    public static Extension<Resource<?, ?>> withRefreshOn(Action<?, ?>... actions) {
        List<Action<?, ?>> triggers = new ArrayList<>();
        for (Action<?, ?> action : actions) {
            triggers.add(requireNonNull(action, "An action of withRefreshOn is null: create it before the resource"));
        }
        if (triggers.isEmpty()) {
            throw new IllegalArgumentException("withRefreshOn needs at least one action");
        }
        return resource -> {
            ResourceUnit<?, ?> unit = (ResourceUnit<?, ?>) AbstractAsyncUnit.of(resource);
            triggers.forEach(action -> RefreshTrigger.install(unit, action));
        };
    }

    /** Makes a run wait for {@code quiet} before its work begins. It is pending meanwhile, and a newer one replaces it. */
    public static <A extends @Nullable Object, R extends @Nullable Object> AsyncExtension<A, R> withDebounce(
            Duration quiet) {
        DurationChecks.requireNotNegative(quiet, "A debounce");
        return AsyncExtension.<A, R>setting(settings -> settings.debounce = quiet);
    }

    /** Lets work begin at most once per {@code interval}: the first run at once, and then the newest of those that wait. */
    public static <A extends @Nullable Object, R extends @Nullable Object> AsyncExtension<A, R> withThrottle(
            Duration interval) {
        DurationChecks.requirePositive(interval, "A throttle's interval");
        return AsyncExtension.<A, R>setting(settings -> settings.throttle = interval);
    }

    /** Aborts each attempt that takes longer than {@code limit}, and makes it fail with a {@link TimeoutException}. */
    public static <A extends @Nullable Object, R extends @Nullable Object> AsyncExtension<A, R> withTimeout(
            Duration limit) {
        DurationChecks.requirePositive(limit, "A timeout");
        return AsyncExtension.<A, R>setting(settings -> settings.timeout = limit);
    }

    /**
     * Repeats failed work as {@code policy} says. The run stays pending, and only its last attempt's error is shown. A
     * newer call aborts a run that waits for a retry, unless the action was given {@link AbortStrategy#MANUAL}.
     */
    public static <A extends @Nullable Object, R extends @Nullable Object> AsyncExtension<A, R> withRetry(
            RetryPolicy policy) {
        requireNonNull(policy, "policy");
        return AsyncExtension.<A, R>setting(settings -> settings.retry = policy);
    }

    /** Returns an exponential backoff for {@link #withRetry}. */
    public static Backoff backoff() {
        return Backoff.DEFAULT;
    }

    /** Sets what {@link AsyncUnit#data} holds before the first result and after a reset. */
    public static <A extends @Nullable Object, R extends @Nullable Object> AsyncExtension<A, R> withInitialData(
            R initial) {
        return AsyncExtension.<A, R>setting(settings -> settings.initialData = initial);
    }

    /** Makes each result change {@link AsyncUnit#data} through {@code merge}, as a further page does. */
    public static <A extends @Nullable Object, R extends @Nullable Object> AsyncExtension<A, R> withMerge(
            Merge<A, R> merge) {
        requireNonNull(merge, "merge");
        return AsyncExtension.<A, R>setting(settings -> settings.merge = merge);
    }

    /** Sets when {@link AsyncUnit#error} is cleared. */
    public static <A extends @Nullable Object, R extends @Nullable Object> AsyncExtension<A, R> withErrorReset(
            ErrorReset when) {
        requireNonNull(when, "when");
        return AsyncExtension.<A, R>setting(settings -> settings.errorReset = when);
    }

    /**
     * Runs {@code hook} with the result and argument of each success: in the batch that records it, on that thread,
     * outside the run's scope, and before its future completes. The context's error handler gets what it throws.
     */
    public static <A extends @Nullable Object, R extends @Nullable Object> AsyncExtension<A, R> withFulfillHook(
            BiConsumer<R, A> hook) {
        requireNonNull(hook, "hook");
        return AsyncExtension.<A, R>setting(settings -> settings.fulfillHooks.add(hook));
    }

    /** Like {@link #withFulfillHook}, for each failure. */
    public static <A extends @Nullable Object, R extends @Nullable Object> AsyncExtension<A, R> withRejectHook(
            BiConsumer<Throwable, A> hook) {
        requireNonNull(hook, "hook");
        return AsyncExtension.<A, R>setting(settings -> settings.rejectHooks.add(hook));
    }

    /** Like {@link #withFulfillHook}, for the end of each run, also by abort. It runs after the other two. */
    public static <A extends @Nullable Object, R extends @Nullable Object> AsyncExtension<A, R> withSettleHook(
            Consumer<A> hook) {
        requireNonNull(hook, "hook");
        return AsyncExtension.<A, R>setting(settings -> settings.settleHooks.add(hook));
    }

    /**
     * Runs {@code hook} once for each run, when its work has {@linkplain AsyncUnit#running really stopped}, whatever the
     * outcome. After an abort that may be long after the {@linkplain #withSettleHook settle hook}. Unlike a {@code finally}
     * block in the work, the hook can still write atoms then.
     *
     * <!-- given: AsyncAction<Path, Void> importFile; Atom<Boolean> busy; -->
     * <pre>{@code
     * importFile.extend(withFinallyHook(() -> busy.set(false)));
     * }</pre>
     *
     * <p>It also runs for a run that was aborted before its work began. It does not run once the context is closed.
     */
    public static <A extends @Nullable Object, R extends @Nullable Object> AsyncExtension<A, R> withFinallyHook(
            Runnable hook) {
        requireNonNull(hook, "hook");
        return AsyncExtension.<A, R>setting(settings -> settings.finallyHooks.add(hook));
    }

    /**
     * Lets a failed {@linkplain #withTransaction() transaction} undo its writes to an atom. The atom then holds what
     * the other writes give, in the order of their calls. For that the functions of later updates run again, so they must
     * have no side effects. A value that was set from outside any call stays.
     */
    public static <T extends @Nullable Object> Extension<Atom<T>> withRollback() {
        return TransactionFamily.shared().<T>withRollback();
    }

    /** Like {@link #withRollback()}, but {@code undo} decides what taking a write back means. */
    public static <T extends @Nullable Object> Extension<Atom<T>> withRollback(Undo<T> undo) {
        return TransactionFamily.shared().<T>withRollback(undo);
    }

    /**
     * Makes each call of an action, async or not, an optimistic update. What it writes to {@linkplain #withRollback()
     * rollback atoms}, also through hooks and other actions, shows at once and is undone if it fails or
     * is aborted. Work that is {@linkplain #withRetry repeated} starts with the writes of its last attempt undone.
     */
    public static Extension<Action<?, ?>> withTransaction() {
        return TransactionFamily.shared().withTransaction();
    }

    /** Like {@link #withTransaction()}, but undoes only for the errors and aborts that {@code shouldRollback} accepts. */
    public static Extension<Action<?, ?>> withTransaction(Predicate<? super Throwable> shouldRollback) {
        return TransactionFamily.shared().withTransaction(shouldRollback);
    }

    /** Undoes the latest call of a {@linkplain #withTransaction() transaction}, even one that succeeded. */
    public static void rollback(Action<?, ?> action) {
        TransactionFamily.shared().rollback(action);
    }

    /** Makes the writes of the latest call of a {@linkplain #withTransaction() transaction} stay, even if it fails. */
    public static void commit(Action<?, ?> action) {
        TransactionFamily.shared().commit(action);
    }

    /**
     * Returns the data of a resource's current argument, or throws the error or abort of its run. It never blocks.
     *
     * @throws PendingException while the resource is loading; the computed or effect that asks reruns afterwards
     */
    public static <R extends @Nullable Object> R suspended(Resource<?, R> resource) {
        return resource instanceof ResourceUnit<?, R> unit
                ? unit.suspended()
                : Suspense.<R>read(resource.get(), resource.name());
    }

    /** Like {@link #suspended(Resource)}, for a future. Make the future outside the code that asks, which would rerun. */
    public static <T extends @Nullable Object> T suspended(CompletableFuture<T> future) {
        return Suspense.<T>read(requireNonNull(future, "future"), "The value of a future");
    }

    /** Makes a computed keep its previous value, once it has one, while something that it reads is pending. */
    public static <T extends @Nullable Object> Extension<Computed<T>> withPreserve() {
        return computed -> Suspense.<T>preserve(computed);
    }

    /**
     * Makes an atom load its first value with blocking code, when it is first read. Until that ends or the atom is
     * written, a read throws {@link PendingException}; after a failure it throws that.
     */
    public static <T extends @Nullable Object> Extension<Atom<T>> withSuspenseInit(Callable<? extends T> load) {
        requireNonNull(load, "load");
        return atom -> Suspense.<T>initialize(atom, load);
    }

    /** Makes work that meets a {@link PendingException} wait, and then start from the top within the same run. */
    public static <A extends @Nullable Object, R extends @Nullable Object> AsyncExtension<A, R> withSuspenseRetry() {
        return AsyncExtension.<A, R>setting(settings -> settings.suspenseRetry = true);
    }

    private static <R extends @Nullable Object> Work<@Nullable Void, R> ignoringArgument(Callable<R> work) {
        requireNonNull(work, "work");
        return none -> work.call();
    }

    private static Callable<@Nullable Void> returningNull(Job work) {
        requireNonNull(work, "work");
        return () -> {
            work.run();
            return null;
        };
    }
}
