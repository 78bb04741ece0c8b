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
 * The extension kit. Meant for a static import.
 *
 * <p>Middleware added last runs outermost. Hooks run "later": when the outermost batch ends, on the writing thread, before
 * the effects and untracked. A hook that throws is reported to the context's error handler, and the rest still run.
 */
public final class Extensions {
    private Extensions() {}

    /** Adds a hook or middleware to {@code unit} until the result is disposed. */
    public static <U> Disposable attach(U unit, Removable<? super U> extension) {
        return extension.attachTo(unit);
    }

    /** Wraps each write. The middleware gets the value and passes it on, changed or not, or drops it. */
    public static <T extends @Nullable Object> Removable<Atom<T>> withWriteMiddleware(
            BiConsumer<T, Consumer<T>> middleware) {
        return atom -> Wiring.<T>aroundWrite(atom, middleware);
    }

    /** Wraps each read. What the middleware reads becomes a dependency of the reader. */
    public static <T extends @Nullable Object> Removable<ReadOnlyAtom<T>> withReadMiddleware(
            Function<Supplier<T>, T> middleware) {
        return atom -> Wiring.<T>aroundRead(atom, middleware);
    }

    /** Wraps each run of a derivation, tracked. The middleware gets the previous value and the derivation so far. */
    public static <T extends @Nullable Object> Extension<ReadOnlyAtom<T>> withComputeMiddleware(
            BiFunction<T, UnaryOperator<T>, T> middleware) {
        return atom -> Wiring.<T>aroundCompute(atom, middleware);
    }

    /** Wraps each call. The middleware may change the argument and the result, or skip the body. */
    public static <A extends @Nullable Object, R extends @Nullable Object> Removable<Action<A, R>> withCallMiddleware(
            BiFunction<A, Function<A, R>, R> middleware) {
        return action -> Wiring.<A, R>aroundCall(action, middleware);
    }

    /** Gives an action named "owner.params" that takes another type of argument, and calls the owner with the converted one. */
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
     * Chooses an atom's starting value from the one so far: once per context, untracked, at its first read or write. Of
     * several, the one added last runs first.
     */
    public static <T extends @Nullable Object> Extension<Atom<T>> withInit(UnaryOperator<T> init) {
        requireNonNull(init, "init");
        return atom -> Wiring.<T>aroundInit(atom, (value, next) -> next.apply(init.apply(value)));
    }

    /**
     * Derives the value from the one so far, after any earlier derivation. An atom stays writable, and a write stands
     * until something that a derivation read changes.
     */
    public static <T extends @Nullable Object> Extension<ReadOnlyAtom<T>> withComputed(UnaryOperator<T> derive) {
        requireNonNull(derive, "derive");
        return Extensions.<T>withComputeMiddleware((previous, next) -> derive.apply(next.apply(previous)));
    }

    /**
     * Like {@link #withComputed}, but before the earlier derivation, which then reruns only when its own dependencies have
     * changed. Each such run starts its {@link #memo}s and {@link #ifChanged} calls afresh.
     */
    public static <T extends @Nullable Object> Extension<ReadOnlyAtom<T>> withComputedFirst(UnaryOperator<T> derive) {
        requireNonNull(derive, "derive");
        return atom -> DerivationExtensions.<T>runFirst(atom, derive);
    }

    /**
     * Makes a computed own its value, and close it before a rerun and on disconnecting. A value made for a read while
     * nobody is subscribed is closed when that batch ends.
     */
    public static <T extends @Nullable AutoCloseable> Extension<Computed<T>> withAutoClose() {
        return computed -> DerivationExtensions.<T>closeValues(computed);
    }

    /** Makes a derived atom rerun at its next read, which for a connected one is later in this batch. */
    public static void resetComputed(ReadOnlyAtom<?> atom) {
        Wiring.invalidate(atom);
    }

    /** Reruns a derived atom now, and returns its value, untracked. */
    public static <T extends @Nullable Object> T retryComputed(ReadOnlyAtom<T> atom) {
        return Reatom.<T>batch(() -> {
            resetComputed(atom);
            return Reatom.<T>peek(atom);
        });
    }

    /** Runs {@code hook} later, once per change, with the new value and the old (null for a computed's first). It connects nothing. */
    public static <T extends @Nullable Object> Removable<ReadOnlyAtom<T>> withChangeHook(
            BiConsumer<T, @Nullable T> hook) {
        requireNonNull(hook, "hook");
        return atom -> Wiring.<T>afterChange(atom, hook);
    }

    /** Runs {@code hook} later, once per call that did not throw, with the result and the argument. */
    public static <A extends @Nullable Object, R extends @Nullable Object> Removable<Action<A, R>> withCallHook(
            BiConsumer<R, A> hook) {
        requireNonNull(hook, "hook");
        return action -> HookExtensions.<A, R>afterCall(action, hook);
    }

    /**
     * Runs {@code hook} later when an action's call, an atom's write or a computed's derivation throws, also in middleware
     * added earlier. It gets the error and the argument or written value. The caller still gets the throw; an abort is no error.
     */
    public static Removable<Unit> withErrorHook(BiConsumer<Throwable, @Nullable Object> hook) {
        requireNonNull(hook, "hook");
        return unit -> HookExtensions.afterError(unit, hook);
    }

    /**
     * Runs {@code hook} later when the unit gains its first subscriber. When the last one has left, the hook's scope is
     * aborted: its effects and async work end, and what it gave to {@link Reatom#onCleanup} runs.
     */
    public static Removable<Unit> withConnectHook(Runnable hook) {
        requireNonNull(hook, "hook");
        return unit -> Wiring.whileConnected(unit, hook);
    }

    /** Runs {@code hook} later when the unit has lost its last subscriber. */
    public static Removable<Unit> withDisconnectHook(Runnable hook) {
        requireNonNull(hook, "hook");
        return unit -> HookExtensions.afterDisconnect(unit, hook);
    }

    /** Returns this batch's calls of {@code action}, oldest first. A computed or an effect that asks sees each call once. */
    public static <A extends @Nullable Object, R extends @Nullable Object> List<Call<A, R>> getCalls(
            Action<A, R> action) {
        return Wiring.<A, R>calls(action);
    }

    /**
     * Reads {@code atom}, and calls back, untracked, if its value differs from the one that this place in the code saw last.
     *
     * @throws IllegalStateException outside a computed or an effect
     */
    public static <T extends @Nullable Object> void ifChanged(ReadOnlyAtom<T> atom, ChangeCallback<T> callback) {
        RunMemory.<T>ifChanged(atom, callback);
    }

    /**
     * Reads an inner computed, so that the running computed, effect or action depends on its result alone. It is made from
     * the first {@code derive} given with {@code key} at this place in the code, and lasts as long as its host. So put
     * any local variable that {@code derive} uses into the key.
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
     * Returns whether a call, a write or a run of {@code unit} led to the running code.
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
     * Returns a future of the next value of an atom or a tracked function, or of its next error. It listens until the future
     * is done, and an abort of the current scope cancels it.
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

    /** Like {@link #take(Action)}, for an action that returns futures: of those returned from now on, the first to finish uncancelled. */
    public static <A extends @Nullable Object, R extends @Nullable Object, F extends CompletionStage<R>>
            CompletableFuture<R> takeAsync(Action<A, F> action) {
        return NextOutcome.<A, F, R>call(action, future -> future);
    }

    /**
     * Runs {@code task} later among the effects, in the current scope. If that is aborted first, or the transaction rolls
     * back, the future is cancelled instead. An error fails the future, and goes to the context's error handler.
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
     * Returns an atom of one part of {@code parent}. A write gives the parent the copy that {@code wither} makes. While the
     * parent holds null, the lens holds null and ignores writes, unless {@code getter} accepts null.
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

    /** Returns an atom of the item at {@code index}. While there is none it holds null, and a write throws. */
    public static <T> Atom<@Nullable T> indexLens(Atom<List<T>> list, int index) {
        return Lenses.<T>index(list, () -> index, Wiring.nameOf(list, String.valueOf(index)));
    }

    /** Like {@link #indexLens(Atom, int)}, following an atom of the index. */
    public static <T> Atom<@Nullable T> indexLens(Atom<List<T>> list, ReadOnlyAtom<Integer> index) {
        return Lenses.<T>index(list, requireNonNull(index, "index"), Wiring.nameOf(list, "item"));
    }

    /** Returns an atom of the value of {@code key}. While there is none it holds null; writing null removes the key. */
    public static <K, V> Atom<@Nullable V> keyLens(Atom<Map<K, V>> map, K key) {
        return Lenses.<K, V>key(map, () -> key, Wiring.nameOf(map, String.valueOf(key)));
    }

    /** Like {@link #keyLens(Atom, Object)}, following an atom of the key. */
    public static <K, V> Atom<@Nullable V> keyLens(Atom<Map<K, V>> map, ReadOnlyAtom<K> key) {
        return Lenses.<K, V>key(map, requireNonNull(key, "key"), Wiring.nameOf(map, "value"));
    }

    /** Makes an atom mirror something outside Reatom, such as a bean or a preference. */
    public static <T extends @Nullable Object> Extension<Atom<T>> withObservable(
            Consumer<ObservableOptions<T>> options) {
        ObservableOptions<T> chosen = new ObservableOptions<>();
        options.accept(chosen);
        return atom -> new ObservableSync<T>(atom, chosen).install();
    }

    /**
     * Returns a publisher of the values of {@code atom} in the current context, starting with the current one. While a
     * subscriber has no demand, only the latest value is kept. An error or null fails the stream; closing the context completes it.
     */
    public static <T> Flow.Publisher<T> toPublisher(ReadOnlyAtom<T> atom) {
        requireNonNull(atom, "atom");
        Context context = Context.current();
        return subscriber -> new AtomSubscription<T>(context, atom, requireNonNull(subscriber, "subscriber")).start();
    }

    /**
     * Returns an atom of the latest item of {@code publisher}, to which it subscribes while it is connected. After a failure
     * reading it throws, until it connects again.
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
     * Returns {@code value} with each atom in it replaced by its value, tracked, at any depth of lists, sets, map values and
     * records. A record that holds atoms becomes a map of its components. What holds none is returned as it is.
     *
     * @throws IllegalArgumentException for a value that contains itself, or a record in a package closed to reflection
     */
    public static @Nullable Object deatomize(@Nullable Object value) {
        return Reatom.<@Nullable Object>batch(() -> new Deatomizer().unwrap(value));
    }
}
