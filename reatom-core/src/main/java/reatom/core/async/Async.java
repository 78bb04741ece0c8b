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
 * Creates resources and async actions, and has their extensions and the calls that their work can make. Import its
 * members statically.
 *
 * <pre>{@code
 * Resource<String, List<Customer>> customers = resource(() -> search.get(), text -> store.findCustomers(text));
 * customers.extend(withDebounce(Duration.ofMillis(300)));
 *
 * AsyncAction<Invoice, Invoice> save = asyncAction(invoice -> store.save(invoice));
 * }</pre>
 *
 * <p>The function that you pass is called the <em>work</em>. It runs on a <em>worker</em>, which is a background thread
 * of the {@linkplain AsyncRuntime#executor executor}, so it may block and may throw checked exceptions. It begins when
 * the caller's batch has ended. It is not tracked: a change of an atom that it has read does not run it again.
 *
 * <p>A <em>run</em> is one call of an action or one load of a resource. It ends in success, failure or
 * {@linkplain AsyncUnit#abort(String) abort}. <b>An abort interrupts the worker, which can close an embedded
 * database.</b> See {@link reatom.core.jdbc.Jdbc#abortable}.
 *
 * <p>If your client returns a {@link CompletionStage}, use {@code stageResource}, {@code stageAction} or
 * {@code stageCommand}. Their work gets no worker. It is called when the batch ends, while no other thread can write
 * atoms, so it must return at once.
 *
 * <p>In whatever order you add the extensions, a run first looks in the cache, then waits for its debounce and its
 * throttle, and then makes its attempts.
 */
public final class Async {
    private Async() {}

    /**
     * Creates a {@link Resource}, which loads data on a worker and loads it again whenever its argument changes.
     *
     * <pre>{@code
     * Resource<String, List<Customer>> customers = resource(() -> search.get(), text -> store.findCustomers(text));
     * bind(label, Label::textProperty, () -> customers.loaded().get() ? customers.data().get().size() + " found" : "");
     * }</pre>
     *
     * @param argument is tracked, so read here every atom that the load depends on. Return a record for several values.
     *     Arguments are compared with {@code equals}, and must never change
     * @param work loads the data for one argument. It may block, and it is not tracked
     */
    public static <A extends @Nullable Object, R extends @Nullable Object> Resource<A, R> resource(
            Supplier<? extends A> argument, Work<A, R> work) {
        return Async.<A, R>resource(argument, work, null);
    }

    /** Creates a named resource. */
    public static <A extends @Nullable Object, R extends @Nullable Object> Resource<A, R> resource(
            Supplier<? extends A> argument, Work<A, R> work, @Nullable String name) {
        return new ResourceUnit<A, R>(argument, AbstractAsyncUnit.<A, R>blocking(work), name);
    }

    /**
     * Creates a resource with no argument. It loads when it is first read, and again when you call
     * {@link AsyncUnit#retry()}.
     *
     * <pre>{@code
     * Resource<Void, String> notes = resource(() -> Files.readString(Path.of("notes.txt")));
     * }</pre>
     */
    public static <R extends @Nullable Object> Resource<@Nullable Void, R> resource(Callable<R> work) {
        return Async.<R>resource(work, (String) null);
    }

    /** Creates a named resource with no argument. */
    public static <R extends @Nullable Object> Resource<@Nullable Void, R> resource(
            Callable<R> work, @Nullable String name) {
        return Async.<@Nullable Void, R>resource(() -> null, Async.<R>ignoringArgument(work), name);
    }

    /**
     * Creates a resource whose work returns a future, and must not block. An abort cancels that future.
     *
     * <!-- given: HttpClient http; Atom<URI> address; -->
     * <pre>{@code
     * Resource<URI, HttpResponse<String>> page = stageResource(address, uri ->
     *         http.sendAsync(HttpRequest.newBuilder(uri).build(), HttpResponse.BodyHandlers.ofString()));
     * }</pre>
     */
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

    /**
     * Creates an {@link AsyncAction}, which runs {@code work} on a worker each time that you call it.
     *
     * <!-- given: Atom<Invoice> edited; -->
     * <pre>{@code
     * AsyncAction<Invoice, Invoice> save = asyncAction(invoice -> store.save(invoice));
     * onAction(saveButton, () -> save.call(edited.get()));
     * bind(label, Label::textProperty, () -> save.error().get() == null ? "" : "Could not save");
     * }</pre>
     */
    public static <A extends @Nullable Object, R extends @Nullable Object> AsyncAction<A, R> asyncAction(
            Work<A, R> work) {
        return Async.<A, R>asyncAction(work, null);
    }

    /** Creates a named async action. */
    public static <A extends @Nullable Object, R extends @Nullable Object> AsyncAction<A, R> asyncAction(
            Work<A, R> work, @Nullable String name) {
        return new AsyncActionUnit<A, R>(AbstractAsyncUnit.<A, R>blocking(work), name);
    }

    /**
     * Creates an async action with no result.
     *
     * <pre>{@code
     * AsyncAction<Path, Void> delete = asyncVoidAction(file -> Files.delete(file));
     * }</pre>
     */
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

    /**
     * Creates an async action whose work returns a future, and must not block. An abort cancels that future. See
     * {@link #wrap(CompletionStage)} for an example.
     */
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
     * Makes the work wait for {@code duration}. Unlike {@code Thread.sleep}, it follows the virtual clock of a test.
     *
     * @throws AbortException as soon as the work is aborted, or its thread is interrupted
     * @throws IllegalStateException inside a plain action, a batch, a computed, an effect or a hook, where a wait would
     *     hold up all other threads
     */
    public static void sleep(Duration duration) {
        BlockingWaits.sleep(duration);
    }

    /**
     * Returns a future that completes after {@code duration}, but never before the caller's batch has ended. The future
     * is {@linkplain #wrap(CompletionStage) wrapped}, so an abort of the caller stops what is chained to it.
     */
    public static CompletableFuture<@Nullable Void> delay(Duration duration) {
        return Futures.delay(duration);
    }

    /**
     * Makes the work wait for a future, and returns its value. If the future fails, this throws its exception itself,
     * and not an {@code ExecutionException}.
     *
     * <!-- given: AsyncAction<Invoice, Void> print; -->
     * <pre>{@code
     * AsyncAction<Invoice, Void> saveAndPrint = asyncVoidAction(invoice -> {
     *     Invoice stored = await(save.call(invoice));
     *     await(print.call(stored));
     * });
     * }</pre>
     *
     * <p>An abort of the waiting work ends the wait and cancels the future, unless it is the future of another run. To
     * wait for a resource, pass its {@link Resource#get() get()}. If the resource loads again meanwhile, the wait goes
     * on and gives the new result. {@link Resource} says what happens when no result comes, and
     * {@link #withAbort(AbortStrategy)} what happens when an awaited call gives way to another.
     *
     * @throws IllegalStateException if it would have to wait inside a plain action, a batch, a computed, an effect or a
     *     hook, because that would be a deadlock. The {@code join} and {@code get} of a run's future throw there too.
     *     All three also throw in work that waits for its own result, as when two resources await each other, unless a
     *     cache or a chain of futures hides that cycle
     */
    public static <T extends @Nullable Object> T await(CompletionStage<T> stage) throws Exception {
        return BlockingWaits.<T>await(requireNonNull(stage, "stage"), "a future");
    }

    /**
     * Runs blocking {@code work} on another worker, beside the caller. The work is aborted when the caller is, or when
     * you cancel the future. A failure is logged, unless something awaits the future or chains on it.
     *
     * <pre>{@code
     * Resource<Void, Integer> total = resource(() -> {
     *     CompletableFuture<List<Customer>> smiths = fork(() -> store.findCustomers("Smith"));
     *     List<Customer> millers = store.findCustomers("Miller");
     *     return await(smiths).size() + millers.size();
     * });
     * }</pre>
     */
    public static <T extends @Nullable Object> CompletableFuture<T> fork(Callable<T> work) {
        return Forks.<T>fork(requireNonNull(work, "work"), false);
    }

    /**
     * Like {@link #fork(Callable)}, with no result. A failure goes to the context's error handler.
     *
     * <p>To repeat work, fork a loop with a {@link #sleep} from a scope that will end it, such as an effect or
     * {@code whileShowing}.
     */
    @LowPriorityInOverloadResolution
    public static Disposable fork(Job work) {
        CompletableFuture<@Nullable Void> future = Forks.<@Nullable Void>fork(returningNull(work), true);
        return () -> future.cancel(true);
    }

    /**
     * Like {@link #fork(Callable)}, but the work goes on when the caller is aborted. Use it for work that must finish,
     * such as a clean-up. It also starts if the caller has been aborted already.
     */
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
     * Runs {@code work} on this thread, and holds back the interrupt of an abort until the work has ended. Use it
     * around code that an interrupt would damage. An interrupt closes the NIO channel that the thread is using, such as
     * the file of a search index, and Reatom can then only log a warning. For a database, use
     * {@link reatom.core.jdbc.Jdbc#abortable} instead.
     *
     * <!-- given: interface Index { boolean commit(); } Index index; -->
     * <pre>{@code
     * boolean stored = uninterruptibly(() -> index.commit());
     * }</pre>
     *
     * <p>The work runs even if the abort has already come, so this also suits a {@code finally} block. The run itself
     * is still aborted at once, so a write to an atom, a {@link #sleep} and an {@link #await} throw here too.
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

    /**
     * Runs the entrants side by side, and waits until the first of them ends. It returns that entrant's result or
     * throws its exception, and aborts all of them.
     */
    @SafeVarargs
    public static <T extends @Nullable Object> T race(Callable<? extends T>... entrants) throws Exception {
        List<Callable<? extends T>> all = new ArrayList<>();
        for (Callable<? extends T> entrant : entrants) {
            all.add(requireNonNull(entrant, "entrant"));
        }
        return BlockingWaits.<T>race(all);
    }

    /**
     * Runs {@code work} on another worker, and waits for its result for at most {@code limit}. To limit a whole
     * resource or action, use {@link #withTimeout}.
     *
     * @throws TimeoutException once {@code limit} has passed on the context's clock. The work is then aborted
     */
    public static <T extends @Nullable Object> T timeout(Duration limit, Callable<T> work) throws Exception {
        return BlockingWaits.<T>timeout(
                DurationChecks.requirePositive(limit, "A timeout"), requireNonNull(work, "work"));
    }

    /**
     * Makes the future of another library a part of the current work. Code that you chain to the returned future runs
     * in the current context, scope and cause, on whichever thread completes it. Without {@code wrap}, that code would
     * run in the default context, and no abort would stop it.
     *
     * <!-- given: HttpClient http; Atom<Integer> lastStatus; -->
     * <pre>{@code
     * AsyncAction<HttpRequest, Void> ping = stageAction(request ->
     *         wrap(http.sendAsync(request, HttpResponse.BodyHandlers.discarding()))
     *                 .thenAccept(reply -> lastStatus.set(reply.statusCode())));   // never writes after an abort
     * }</pre>
     *
     * <p>An abort fails the returned future at once, and cancels {@code stage} as {@link #await} does.
     */
    public static <T extends @Nullable Object> CompletableFuture<T> wrap(CompletionStage<T> stage) {
        return Futures.<T>bind(requireNonNull(stage, "stage"), Scope.current());
    }

    /**
     * Makes a callback that you give to another library a part of the current work. The returned callback runs in the
     * current context, scope and cause, whichever thread calls it. Once the scope is aborted, both this method and the
     * callback throw {@link AbortException}.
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
     * Sets the {@link AsyncUnit#progress} of the run that calls this, from 0 to 1, or -1 for unknown. Outside a run it
     * does nothing.
     *
     * <!-- given: ProgressBar bar; -->
     * <pre>{@code
     * AsyncAction<List<Invoice>, Void> saveAll = asyncVoidAction(invoices -> {
     *     for (int done = 0; done < invoices.size(); done++) {
     *         reportProgress((double) done / invoices.size());
     *         store.save(invoices.get(done));
     *     }
     * });
     * bind(bar, ProgressBar::progressProperty, saveAll.progress());
     * }</pre>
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
     * Makes a resource or an async action forget everything when the signed-in user leaves, so that the next user sees
     * none of it.
     *
     * <!-- given: Resource<String, List<Customer>> customers; -->
     * <pre>{@code
     * Atom<String> user = atom(null, "user");       // null while nobody is signed in
     * customers.extend(withSession(user));
     * }</pre>
     *
     * <p>A write that clears or replaces the user aborts the unit's runs and retries. It clears the unit's data, error,
     * last argument and cache, also a persisted cache. A resource loads nothing while the user is null, and loads for
     * each new user. The first sign-in clears nothing, so a persisted cache outlasts a restart.
     *
     * @param user holds the user's identity itself. Do not pass a lens, because a write to its parent would go
     *     unnoticed
     */
    public static <A extends @Nullable Object, R extends @Nullable Object> AsyncExtension<A, R> withSession(
            Atom<?> user) {
        requireNonNull(user, "user");
        return AsyncExtension.<A, R>of(unit -> SignOutHandler.install(AbstractAsyncUnit.<A, R>of(unit), user));
    }

    /**
     * Makes each call of an action abort the earlier calls that are still running. Use it where only the newest result
     * matters, and not for a save.
     *
     * <pre>{@code
     * AsyncAction<String, List<Customer>> find = asyncAction(store::findCustomers);
     * find.extend(withAbort());
     * }</pre>
     */
    public static Extension<Action<?, ?>> withAbort() {
        return withAbort(AbortStrategy.LAST_IN_WIN);
    }

    /**
     * Sets what happens when an action is called while an earlier call is still running.
     *
     * <!-- given: AsyncCommand<Void> checkOut; -->
     * <pre>{@code
     * checkOut.extend(withAbort(AbortStrategy.FIRST_IN_WIN));       // a double click orders once
     * }</pre>
     *
     * <p>Suppose that async work awaits a call of this action, and that call gives way to another call. If the two
     * arguments are equal, the work gets the outcome of the other call. If they differ, the work fails. It is aborted
     * instead if its own action has been called again meanwhile. The same holds when a call gives way during a
     * debounce, a throttle or the wait for a retry. Any other abort of the awaited call aborts the work too.
     *
     * <p>A synchronous action takes this extension too. Each of its calls then gets a scope, so the next call, or
     * {@link #abortCalls}, ends the effects that the call has made. Such a call counts as running until its batch has
     * ended, or until the future that it returns has. A call that {@link AbortStrategy#FIRST_IN_WIN} refuses throws
     * {@link AbortException}.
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

    /**
     * Aborts the calls of an action, as {@link AsyncUnit#abort(String)} does. It also takes a synchronous action that
     * has {@link #withAbort()}.
     */
    public static void abortCalls(Action<?, ?> action, String reason) {
        requireNonNull(reason, "reason");
        if (action instanceof AsyncUnit<?, ?> async) {
            async.abort(reason);
        } else {
            AbstractAsyncUnit.change(() -> CallScopes.of(action).abortAll(reason));
        }
    }

    /**
     * Remembers the results of the last 5 arguments for 5 minutes. When such an argument comes again, its result shows
     * at once, the work does not run, and the unit is never pending. Failures are not remembered.
     *
     * <p>Calls from one scope share the work that is already under way for their argument. For a unit with no argument,
     * see the defaults of {@link CacheOptions#swr} and {@link CacheOptions#ignoreAbort}.
     */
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

    /**
     * Like {@link #withCache(Consumer)}, for a synchronous action. If a result is stored, the action's body does not
     * run, even with {@link CacheOptions#swr}.
     */
    public static <A extends @Nullable Object, R extends @Nullable Object>
            Mixin<Action<A, R>, CachedAction<A, R>> withResultCache(Consumer<CacheOptions<A>> options) {
        CacheOptions<A> chosen = CacheOptions.<A>from(options);
        return Mixin.of(action -> CachedActionView.<A, R>of(action, chosen));
    }

    /**
     * Makes a resource load again {@code interval} after the end of each load. It polls only while it is connected,
     * that is, while a binding, an effect or a subscriber depends on it.
     *
     * <pre>{@code
     * Resource<Void, Integer> count = resource(() -> store.count(new Filter("", List.of())));
     * count.extend(withPolling(Duration.ofSeconds(30)));
     * }</pre>
     */
    public static Extension<Resource<?, ?>> withPolling(Duration interval) {
        DurationChecks.requirePositive(interval, "A polling interval");
        return resource -> ((ResourceUnit<?, ?>) AbstractAsyncUnit.of(resource)).poll(interval);
    }

    /**
     * Makes a resource load again after any of these actions, and empties its cache.
     *
     * <pre>{@code
     * AsyncAction<Invoice, Invoice> save = asyncAction(store::save);
     * Resource<String, List<Customer>> customers = resource(search, store::findCustomers);
     * customers.extend(withRefreshOn(save));
     * }</pre>
     *
     * <p>An async action triggers the refresh when its work has {@linkplain AsyncUnit#running really stopped}. It does
     * so after a failure or an abort too, because the work may have committed something. A plain action triggers the
     * refresh when it is called, so an empty action can stand for a topic such as "the invoices have changed".
     *
     * <p>The old data stays until the new data has come. A resource that nobody watches loads when it is next read.
     * Triggers that come while a refresh is loading let that refresh finish, and share one more load after it.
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

    /**
     * Makes each run wait for {@code quiet} before its work begins, so that a search starts only when the user has
     * stopped typing. The run is pending while it waits.
     *
     * <pre>{@code
     * Resource<String, List<Customer>> customers = resource(search, store::findCustomers);
     * customers.extend(withDebounce(Duration.ofMillis(300)));
     * }</pre>
     *
     * <p>A newer run aborts the run that is waiting, whatever their arguments. So do not debounce an action that saves
     * different records.
     */
    public static <A extends @Nullable Object, R extends @Nullable Object> AsyncExtension<A, R> withDebounce(
            Duration quiet) {
        DurationChecks.requireNotNegative(quiet, "A debounce");
        return AsyncExtension.<A, R>setting(settings -> settings.debounce = quiet);
    }

    /**
     * Lets the work begin at most once in each {@code interval}. The first run begins at once. Of the runs that come
     * during the interval, the newest begins when the interval ends, and the others are aborted.
     */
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
     * Repeats failed work as {@code policy} says. The run stays pending meanwhile, and only the error of its last
     * attempt is shown.
     *
     * <!-- given: Resource<String, List<Customer>> customers; -->
     * <pre>{@code
     * customers.extend(withRetry(backoff().when(error -> error instanceof IOException)));
     * }</pre>
     *
     * <p>A newer call aborts a run that is waiting for its retry. If every call must arrive, also give the action
     * {@code withAbort(AbortStrategy.MANUAL)}.
     */
    public static <A extends @Nullable Object, R extends @Nullable Object> AsyncExtension<A, R> withRetry(
            RetryPolicy policy) {
        requireNonNull(policy, "policy");
        return AsyncExtension.<A, R>setting(settings -> settings.retry = policy);
    }

    /**
     * Returns the usual policy for {@link #withRetry}. It waits 500 ms, doubles each wait up to 30 seconds, and gives
     * up after 3 retries.
     */
    public static Backoff backoff() {
        return Backoff.DEFAULT;
    }

    /** Sets what {@link AsyncUnit#data} holds before the first result and after a reset. */
    public static <A extends @Nullable Object, R extends @Nullable Object> AsyncExtension<A, R> withInitialData(
            R initial) {
        return AsyncExtension.<A, R>setting(settings -> settings.initialData = initial);
    }

    /**
     * Combines each result with the old {@link AsyncUnit#data}, where the result would otherwise replace it. Use it to
     * add a further page to a list.
     */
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
     * Calls {@code hook} after each success, with the result and the argument. Use it for the logic of a model. A view
     * uses {@link AsyncUnit#onFulfill}, which runs on the FX thread.
     *
     * <!-- given: Atom<String> notice; -->
     * <pre>{@code
     * save.extend(withFulfillHook((stored, argument) -> notice.set("Saved invoice " + stored.id())));
     * }</pre>
     *
     * <p>The hook runs in the batch that records the success, on that batch's thread, before the run's future
     * completes. It is outside the run's scope, so an abort of the run does not stop what the hook starts. An exception
     * in the hook goes to the context's error handler.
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

    /**
     * Like {@link #withFulfillHook}, for the end of each run, whether by success, failure or abort. It runs after the
     * fulfill and reject hooks. An abort ends a run at once, while its code may need a moment to stop. To wait for
     * that, use {@link #withFinallyHook}.
     */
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
     * Lets an optimistic update take back what it has written to this atom. See {@link #withTransaction()} for an
     * example. Once all calls have ended, the atom holds what the successful calls would give, applied in the order in
     * which they were made.
     *
     * <p><b>Write with {@code update}, and not with {@code set}.</b> To undo a write, the library runs the functions of
     * the later updates again, on the value without that write. So those functions must have no side effects. A
     * {@code set} is a whole value. It stays when an earlier call fails, even if it was worked out from that call's
     * write. A {@code set} from outside any call always stays.
     *
     * <ul>
     *   <li>The edits of a list, set or map atom count as updates. An edit by index is repeated at the same index.
     *   <li>A write through a lens of any depth counts as an update of that part alone.
     *   <li>A function that throws when it runs again is skipped.
     *   <li>If an earlier call is slow and writes after a later call has, its write is applied first all the same. That
     *       does not happen if the slow call has read the atom since the later write.
     *   <li>An undo history records the undoing as one more step, so keep this atom out of a history.
     *   <li>The atom keeps up to a million updates that came after the write of a call that has not ended. Beyond that,
     *       the call's write can no longer be undone, and the context's error handler is told so.
     * </ul>
     */
    public static <T extends @Nullable Object> Extension<Atom<T>> withRollback() {
        return TransactionFamily.shared().<T>withRollback();
    }

    /**
     * Like {@link #withRollback()}, but your function takes each write back, and no update runs again. It is called for
     * the newest write first.
     */
    public static <T extends @Nullable Object> Extension<Atom<T>> withRollback(Undo<T> undo) {
        return TransactionFamily.shared().<T>withRollback(undo);
    }

    /**
     * Makes each call of an action an optimistic update. What the call writes to {@linkplain #withRollback() rollback
     * atoms} shows at once, and is undone if the call fails or is aborted.
     *
     * <!-- given: interface Api { void like() throws IOException; } Api api; -->
     * <pre>{@code
     * Atom<Integer> likes = atom(0, "likes").extend(withRollback());
     * AsyncCommand<Void> like = asyncCommand(() -> {
     *     likes.update(n -> n + 1);       // shows at once
     *     api.like();                     // if this throws, the 1 is taken back
     * });
     * like.extend(withTransaction());
     * }</pre>
     *
     * <p>The action may be async or not. Unlike {@code Reatom.transaction}, an optimistic update lasts across waits,
     * and everyone sees its writes meanwhile. The writes that a call makes through hooks and other actions count too,
     * until the call ends. They are undone in the batch that records the failure.
     *
     * <p>When a call fails, the calls that it has made are undone too. The failure of such an inner call does not by
     * itself undo its caller. With {@link #withRetry}, the writes of a failed attempt stay during the wait, and are
     * undone when the wait ends.
     *
     * <p>Using optimistic updates turns on the recording of {@linkplain reatom.core.Cause causes}, so every write then
     * allocates a little.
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
     * Returns the data of a resource as a plain value, so that a computed or a component needs no check for null. It
     * never blocks.
     *
     * <!-- given: Resource<String, List<Customer>> customers; -->
     * <pre>{@code
     * Computed<Integer> count = computed(() -> suspended(customers).size());
     * }</pre>
     *
     * <p>The data is that of the current argument. If its load has failed or was aborted, this throws that exception. A
     * {@linkplain #withPolling poll} and a {@linkplain #withRefreshOn refresh} are different: while they load, and if
     * they fail, this returns the data that was loaded before. If you call this in the argument function of another
     * resource, that resource is pending for as long as this one is.
     *
     * @throws PendingException while the resource is loading. The computed or effect that called runs again when the
     *     load has ended
     */
    public static <R extends @Nullable Object> R suspended(Resource<?, R> resource) {
        return resource instanceof ResourceUnit<?, R> unit
                ? unit.suspended()
                : Suspense.<R>read(resource.get(), resource.name());
    }

    /**
     * Like {@link #suspended(Resource)}, for a future. Make the future outside the computed that calls this. Otherwise
     * each run of the computed would make a new future, and wait again.
     */
    public static <T extends @Nullable Object> T suspended(CompletableFuture<T> future) {
        return Suspense.<T>read(requireNonNull(future, "future"), "The value of a future");
    }

    /**
     * Makes a computed keep its previous value while something that it reads is {@linkplain #suspended(Resource)
     * suspended}. Until it has a first value, it throws {@link PendingException} as usual.
     */
    public static <T extends @Nullable Object> Extension<Computed<T>> withPreserve() {
        return computed -> Suspense.<T>preserve(computed);
    }

    /**
     * Makes an atom load its first value on a worker, when the atom is first read. A read throws
     * {@link PendingException} until the load has ended or you have written the atom. If the load fails, a read throws
     * its exception.
     */
    public static <T extends @Nullable Object> Extension<Atom<T>> withSuspenseInit(Callable<? extends T> load) {
        requireNonNull(load, "load");
        return atom -> Suspense.<T>initialize(atom, load);
    }

    /**
     * Lets work read a value that is still {@linkplain #suspended(Resource) suspended}. The work then waits for the
     * value, and starts again from its first line, within the same run. Without this extension, the run fails.
     */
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
