package reatom.core.extension;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Flow;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import kotlin.internal.LowPriorityInOverloadResolution;
import org.jspecify.annotations.Nullable;
import reatom.core.Action;
import reatom.core.Atom;
import reatom.core.Call;
import reatom.core.Cause;
import reatom.core.Computed;
import reatom.core.Context;
import reatom.core.Disposable;
import reatom.core.Extension;
import reatom.core.Mixin;
import reatom.core.ReadOnlyAtom;
import reatom.core.Reatom;
import reatom.core.Unit;
import reatom.core.Wiring;

/**
 * The general extensions, and the calls that go with them. Import its methods statically. An extension applies in
 * every context, and a unit without extensions pays nothing for them.
 *
 * <p><b>Middleware</b> is your function that wraps the reads, writes or calls of a unit. The middleware that you add
 * last runs outermost.
 *
 * <p>A <b>hook</b> is your function that the library calls after an event. Hooks run "later", which means when the
 * outermost batch ends, on the writing thread, before the effects. They are not tracked, and they connect nothing. If a
 * hook throws, the context's error handler gets the exception, and the other hooks still run. A transaction that rolls
 * back drops its change hooks and call hooks, but not its error hooks.
 */
public final class Extensions {
    private Extensions() {}

    /** Adds a hook or middleware to {@code unit} until the result is disposed. */
    public static <U> Disposable attach(U unit, Removable<? super U> extension) {
        return extension.attachTo(unit);
    }

    /**
     * Wraps each write. The middleware gets the value and a function that writes. It may pass on that value, another
     * value, or nothing.
     *
     * <pre>{@code
     * Atom<String> code = atom("").extend(withWriteMiddleware((text, next) -> next.accept(text.strip())));
     * }</pre>
     */
    public static <T extends @Nullable Object> Removable<Atom<T>> withWriteMiddleware(
            BiConsumer<T, Consumer<T>> middleware) {
        return atom -> Wiring.<T>aroundWrite(atom, middleware);
    }

    /** Wraps each read. What the middleware reads becomes a dependency of the reader. */
    public static <T extends @Nullable Object> Removable<ReadOnlyAtom<T>> withReadMiddleware(
            Function<Supplier<T>, T> middleware) {
        return atom -> Wiring.<T>aroundRead(atom, middleware);
    }

    /**
     * Wraps each run of a computed's function. The middleware is tracked. It gets the previous value, and the
     * function that it wraps.
     */
    public static <T extends @Nullable Object> Extension<ReadOnlyAtom<T>> withComputeMiddleware(
            BiFunction<T, UnaryOperator<T>, T> middleware) {
        return atom -> Wiring.<T>aroundCompute(atom, middleware);
    }

    /** Wraps each call. The middleware may change the argument and the result, or skip the body. */
    public static <A extends @Nullable Object, R extends @Nullable Object> Removable<Action<A, R>> withCallMiddleware(
            BiFunction<A, Function<A, R>, R> middleware) {
        return action -> Wiring.<A, R>aroundCall(action, middleware);
    }

    /**
     * Makes a second action that takes another type of argument. The new action converts its argument and calls the
     * extended action. It is named after that action, with ".params" added. For an atom, use
     * {@link Reatom#writableComputed}.
     */
    public static <P extends @Nullable Object, A extends @Nullable Object, R extends @Nullable Object>
            Mixin<Action<A, R>, Action<P, R>> withParams(Function<P, A> convert) {
        requireNonNull(convert, "convert");
        return Mixin.<Action<A, R>, Action<P, R>>of(action -> {
            Action<P, R> converting = Reatom.<P, R>resultAction(
                    params -> action.call(convert.apply(params)), Wiring.nameOf(action, "params"));
            Wiring.inheritSecrecy(converting, action);
            return converting;
        });
    }

    /**
     * Chooses an atom's starting value. {@code init} gets the value that the atom would have started with. It runs
     * once in each context, untracked, at the atom's first read or write. If there are several, the one that you added
     * last runs first.
     */
    public static <T extends @Nullable Object> Extension<Atom<T>> withInit(UnaryOperator<T> init) {
        requireNonNull(init, "init");
        return atom -> Wiring.<T>aroundInit(atom, (value, next) -> next.apply(init.apply(value)));
    }

    /**
     * Makes an atom follow other atoms, although you can still write it. {@code derive} is tracked. It gets the
     * current value, and returns the new one.
     *
     * <pre>{@code
     * Atom<Integer> page = atom(1).extend(withComputed(current -> {
     *     search.get();
     *     return 1;      // a new search goes back to the first page
     * }));
     * }</pre>
     *
     * <p>A written value stays until an atom that {@code derive} read changes. If such an atom has changed already,
     * {@code derive} runs before the write. On a computed, or after an earlier {@code withComputed}, {@code derive}
     * runs last and gets the result so far.
     */
    public static <T extends @Nullable Object> Extension<ReadOnlyAtom<T>> withComputed(UnaryOperator<T> derive) {
        requireNonNull(derive, "derive");
        return Extensions.<T>withComputeMiddleware((previous, next) -> derive.apply(next.apply(previous)));
    }

    /**
     * Like {@link #withComputed}, but {@code derive} runs before the function that the unit already has. That
     * function then runs again only when its own dependencies have changed, and each such run starts its {@link #memo}
     * and {@link #ifChanged} calls afresh.
     */
    public static <T extends @Nullable Object> Extension<ReadOnlyAtom<T>> withComputedFirst(UnaryOperator<T> derive) {
        requireNonNull(derive, "derive");
        return atom -> DerivationExtensions.<T>runFirst(atom, derive);
    }

    /**
     * Makes a computed close its value before it runs again, and when it loses its last subscriber. If the computed
     * is read while it has no subscriber, the value is closed when that batch ends.
     */
    public static <T extends @Nullable AutoCloseable> Extension<Computed<T>> withAutoClose() {
        return computed -> DerivationExtensions.<T>closeValues(computed);
    }

    /**
     * Makes a computed run again at its next read, although no dependency has changed. A connected computed is read
     * later in this batch.
     */
    public static void resetComputed(ReadOnlyAtom<?> atom) {
        Wiring.invalidate(atom);
    }

    /**
     * Runs a computed again now, although no dependency has changed, and returns its value. The read is not tracked.
     */
    public static <T extends @Nullable Object> T retryComputed(ReadOnlyAtom<T> atom) {
        return Reatom.<T>batch(() -> {
            resetComputed(atom);
            return Reatom.<T>peek(atom);
        });
    }

    /**
     * Calls {@code hook} once for each change, when the batch ends, with the new value and the previous one. For a
     * computed's first value, the previous value is null. Unlike a subscriber, a hook does not connect the unit.
     *
     * <pre>{@code
     * search.extend(withChangeHook((text, previous) -> System.out.println("Searching for " + text)));
     * }</pre>
     */
    public static <T extends @Nullable Object> Removable<ReadOnlyAtom<T>> withChangeHook(
            BiConsumer<T, @Nullable T> hook) {
        requireNonNull(hook, "hook");
        return atom -> Wiring.<T>afterChange(atom, hook);
    }

    /**
     * Calls {@code hook} once for each call that did not throw, when the batch ends, with the result and the
     * argument.
     */
    public static <A extends @Nullable Object, R extends @Nullable Object> Removable<Action<A, R>> withCallHook(
            BiConsumer<R, A> hook) {
        requireNonNull(hook, "hook");
        return action -> HookExtensions.<A, R>afterCall(action, hook);
    }

    /**
     * Calls {@code hook} when the batch ends, if an action's call, an atom's write or a computed's function has
     * thrown. That includes middleware that you added earlier. The hook gets the exception, and the argument or the
     * written value. The caller still gets the exception too. An abort does not count.
     */
    public static Removable<Unit> withErrorHook(BiConsumer<Throwable, @Nullable Object> hook) {
        requireNonNull(hook, "hook");
        return unit -> HookExtensions.afterError(unit, hook);
    }

    /**
     * Calls {@code hook} when the unit has gained its first subscriber. When the last subscriber has left, the
     * effects and async work that the hook started end, and what the hook gave to {@link Reatom#onCleanup} runs.
     */
    public static Removable<Unit> withConnectHook(Runnable hook) {
        requireNonNull(hook, "hook");
        return unit -> Wiring.whileConnected(unit, hook);
    }

    /** Calls {@code hook} when the batch ends in which the unit has lost its last subscriber. */
    public static Removable<Unit> withDisconnectHook(Runnable hook) {
        requireNonNull(hook, "hook");
        return unit -> HookExtensions.afterDisconnect(unit, hook);
    }

    /**
     * Returns the calls of {@code action} in this batch, oldest first. A connected computed or an effect that calls
     * this method runs again when the action is called, and sees each call once.
     */
    public static <A extends @Nullable Object, R extends @Nullable Object> List<Call<A, R>> getCalls(
            Action<A, R> action) {
        return Wiring.<A, R>calls(action);
    }

    /**
     * Reads {@code atom} inside a computed or an effect, and calls {@code callback} if the value differs from the
     * one that this line of your code saw last. The callback is not tracked.
     *
     * @throws IllegalStateException outside a computed or an effect
     */
    public static <T extends @Nullable Object> void ifChanged(ReadOnlyAtom<T> atom, ChangeCallback<T> callback) {
        RunMemory.<T>ifChanged(atom, callback);
    }

    /**
     * Returns the result of {@code derive}, and keeps it as an inner computed. The computed, effect or action that
     * calls this method then depends only on that result, and not on what {@code derive} read.
     *
     * <!-- given: Atom<Integer> count; -->
     * <pre>{@code
     * effect(() -> {
     *     boolean many = memo("many", () -> count.get() > 9);      // the effect does not run again from 3 to 4
     *     System.out.println(many);
     * });
     * }</pre>
     *
     * <p>The inner computed lasts as long as its caller, and keeps the first function that this line of your code gave
     * with {@code key}. So put any local variable that {@code derive} uses into the key.
     *
     * @throws IllegalStateException outside a computed, an effect or an action
     */
    public static <T extends @Nullable Object> T memo(Object key, Supplier<T> derive) {
        return Extensions.<T>memo(key, derive, Objects::equals);
    }

    /** Like {@link #memo(Object, Supplier)}, but keeps the old result while {@code equal} holds for the new and the old. */
    public static <T extends @Nullable Object> T memo(Object key, Supplier<T> derive, BiPredicate<T, T> equal) {
        return RunMemory.<T>memo(key, derive, equal);
    }

    /**
     * Returns whether a call, a write or a run of {@code unit} led to the running code. If several dependencies have
     * changed, this method follows the one that was read first.
     *
     * @throws IllegalStateException unless causes are recorded: call {@link Cause#track} at start-up
     */
    public static boolean isCausedBy(Unit unit) {
        return isCausedBy(unit, Integer.MAX_VALUE);
    }

    /** Like {@link #isCausedBy(Unit)}, but looks at most {@code depth} steps back from the current one. */
    public static boolean isCausedBy(Unit unit, int depth) {
        if (!Cause.isTracked()) {
            throw new IllegalStateException(
                    "Cannot tell whether " + unit.name() + " is a cause: call Cause.track() before the work starts");
        }
        return Stream.iterate(Cause.current(), Optional::isPresent, step -> step.flatMap(Cause::parent))
                .flatMap(Optional::stream)
                .filter(step -> step.kind() != Cause.Kind.BINDING)
                .limit(depth + 1L)
                .anyMatch(step -> step.unit().equals(Optional.of(unit.origin())));
    }

    /**
     * Returns a future of the next value of an atom or a tracked function. If the source throws, the future fails
     * with that exception.
     *
     * <p>The future completes on the context's dispatcher, so never wait for it inside a batch or on the dispatcher's
     * thread. An abort of the current scope cancels the future, and cancelling it unsubscribes from the source.
     */
    public static <T extends @Nullable Object> CompletableFuture<T> take(Supplier<T> source) {
        return NextOutcome.<T>value(source, value -> true, false);
    }

    /** Like {@link #take(Supplier)}, for the result of the next call of {@code action}. */
    public static <A extends @Nullable Object, R extends @Nullable Object> CompletableFuture<R> take(
            Action<A, R> action) {
        return NextOutcome.<A, R, R>call(action, CompletableFuture::completedFuture);
    }

    /** Like {@link #take(Supplier)}, for the first value that passes {@code test}, which may be the current one. */
    public static <T extends @Nullable Object> CompletableFuture<T> takeWhen(Supplier<T> source, Predicate<T> test) {
        return NextOutcome.<T>value(source, requireNonNull(test, "test"), true);
    }

    /**
     * Like {@link #take(Action)}, for an action that returns futures. Of the futures that the action returns from
     * now on, the first that ends without being cancelled gives the result.
     */
    public static <A extends @Nullable Object, R extends @Nullable Object, F extends CompletionStage<R>>
            CompletableFuture<R> takeAsync(Action<A, F> action) {
        return NextOutcome.<A, F, R>call(action, future -> future);
    }

    /**
     * Runs {@code task} when the batch ends, among the effects and in the current scope. If that scope is aborted
     * first, or the transaction rolls back, the task does not run, and the future is cancelled. If the task throws, the
     * future fails, and the context's error handler gets the exception too.
     */
    @LowPriorityInOverloadResolution
    public static CompletableFuture<@Nullable Void> schedule(Runnable task) {
        requireNonNull(task, "task");
        return ScheduledTask.<@Nullable Void>start(() -> {
            task.run();
            return null;
        });
    }

    /** Like {@link #schedule(Runnable)}, with a result. */
    public static <T extends @Nullable Object> CompletableFuture<T> schedule(Supplier<T> task) {
        return ScheduledTask.<T>start(requireNonNull(task, "task"));
    }

    /**
     * Returns a lens, which is an atom for one part of another atom's value. {@code getter} reads the part. On a
     * write, {@code wither} makes a copy of the parent's value with the new part.
     *
     * <pre>{@code
     * Atom<Address> address = atom(new Address("Main Street", "Oslo"));
     * Atom<String> city = lens(address, Address::city, (old, text) -> new Address(old.street(), text));
     * bindValue(nameInput, city);
     * }</pre>
     *
     * <p>Writing an equal value leaves the parent alone. While the parent holds null, the lens holds null and ignores
     * writes, unless {@code getter} accepts null. A lens has no value of its own, so {@code withInit},
     * {@code withPersist} and {@code withSearchParam} refuse it. Extend the parent instead.
     */
    public static <P extends @Nullable Object, T extends @Nullable Object> Atom<T> lens(
            Atom<P> parent, Function<P, T> getter, BiFunction<P, T, P> wither) {
        return Extensions.<P, T>lens(parent, getter, wither, Wiring.nameOf(parent, "lens"));
    }

    /** Returns a named {@linkplain #lens(Atom, Function, BiFunction) lens}. */
    public static <P extends @Nullable Object, T extends @Nullable Object> Atom<T> lens(
            Atom<P> parent, Function<P, T> getter, BiFunction<P, T, P> wither, @Nullable String name) {
        return Lenses.<P, T>part(parent, requireNonNull(getter, "getter"), requireNonNull(wither, "wither"), name);
    }

    /**
     * Returns an atom of the item at {@code index}. While the list has no such item, or is null, the lens holds
     * null, and a write throws.
     */
    public static <T> Atom<@Nullable T> indexLens(Atom<List<T>> list, int index) {
        return Lenses.<T>index(list, () -> index, Wiring.nameOf(list, String.valueOf(index)));
    }

    /** Like {@link #indexLens(Atom, int)}, with the index in an atom. While the index is null, the lens holds null. */
    public static <T> Atom<@Nullable T> indexLens(Atom<List<T>> list, ReadOnlyAtom<Integer> index) {
        return Lenses.<T>index(list, requireNonNull(index, "index"), Wiring.nameOf(list, "item"));
    }

    /**
     * Returns an atom of the value of {@code key}. While the map has no such key, or is null, the lens holds null.
     * Writing null removes the key.
     */
    public static <K, V> Atom<@Nullable V> keyLens(Atom<Map<K, V>> map, K key) {
        return Lenses.<K, V>key(map, () -> key, Wiring.nameOf(map, String.valueOf(key)));
    }

    /** Like {@link #keyLens(Atom, Object)}, following an atom of the key. */
    public static <K, V> Atom<@Nullable V> keyLens(Atom<Map<K, V>> map, ReadOnlyAtom<K> key) {
        return Lenses.<K, V>key(map, requireNonNull(key, "key"), Wiring.nameOf(map, "value"));
    }

    /**
     * Makes an atom mirror something outside Reatom, such as a bean or a preference.
     *
     * <!-- given: interface Player { int volume(); void setVolume(int volume); } Player player; -->
     * <pre>{@code
     * Atom<Integer> volume = atom(0).extend(withObservable(options -> options.read(player::volume).write(player::setVolume)));
     * }</pre>
     */
    public static <T extends @Nullable Object> Extension<Atom<T>> withObservable(
            Consumer<ObservableOptions<T>> options) {
        ObservableOptions<T> chosen = new ObservableOptions<>();
        options.accept(chosen);
        return atom -> new ObservableSync<T>(atom, chosen).install();
    }

    /**
     * Returns a publisher of the values of {@code atom} in the current context, starting with the current one. While a
     * subscriber has no demand, only the latest value is kept. An error or null fails the stream; closing the context completes it.
     *
     * <p>The publisher signals on the context's dispatcher.
     */
    public static <T> Flow.Publisher<T> toPublisher(ReadOnlyAtom<T> atom) {
        requireNonNull(atom, "atom");
        Context context = Context.current();
        return subscriber -> new AtomSubscription<T>(context, atom, requireNonNull(subscriber, "subscriber")).start();
    }

    /**
     * Returns an atom of the latest item of {@code publisher}, to which it subscribes while it is connected. After a failure
     * reading it throws, until it connects again.
     *
     * <p>If the publisher signals null, it gets an exception back.
     */
    public static <T extends @Nullable Object> Computed<T> fromPublisher(
            Flow.Publisher<? extends T> publisher, T initial) {
        return Extensions.<T>fromPublisher(publisher, initial, null);
    }

    /** Returns a named {@linkplain #fromPublisher(Flow.Publisher, Object) atom of a publisher}. */
    public static <T extends @Nullable Object> Computed<T> fromPublisher(
            Flow.Publisher<? extends T> publisher, T initial, @Nullable String name) {
        return AtomSubscriber.<T>follow(requireNonNull(publisher, "publisher"), initial, name);
    }

    /** Creates an undo history of 100 steps. */
    public static History history() {
        return history(100);
    }

    /** Creates an undo history that keeps the last {@code limit} steps. */
    public static History history(int limit) {
        return history(limit, null);
    }

    /** Creates a named undo history. */
    public static History history(int limit, @Nullable String name) {
        return new History(limit, name);
    }

    /** Records an atom's writes in {@code history}. The history refers to the atom only from the steps that changed it. */
    public static <T extends @Nullable Object> Removable<Atom<T>> withHistory(History history) {
        requireNonNull(history, "history");
        return atom -> Wiring.<T>aroundWrite(atom, (value, next) -> history.<T>record(atom, () -> next.accept(value)));
    }

    /**
     * Returns {@code value} with each atom in it replaced by that atom's value, at any depth of lists, sets, map
     * values and records. The reads are tracked. A record that holds atoms becomes a map of its components, and its
     * package must be accessible to the module {@code reatom.core}. Whatever holds no atom is returned as it is.
     *
     * @throws IllegalArgumentException for a value that contains itself, or a record in a package closed to reflection
     */
    public static @Nullable Object deatomize(@Nullable Object value) {
        return Reatom.<@Nullable Object>batch(() -> new Deatomizer().unwrap(value));
    }
}
