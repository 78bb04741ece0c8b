package reatom.core;

import static java.util.Objects.requireNonNull;

import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import kotlin.internal.LowPriorityInOverloadResolution;
import org.jspecify.annotations.Nullable;
import reatom.core.graph.Graph;
import reatom.core.graph.Transaction;
import reatom.core.graph.Unchecked;

/**
 * Creates atoms, computeds, actions and effects, and groups changes. Import its methods statically.
 *
 * <pre>{@code
 * Atom<String> first = atom("Ada");
 * Atom<String> last = atom("Byron");
 * Computed<String> full = computed(() -> first.get() + " " + last.get());
 * Action<String, Void> marry = action(name -> last.set(name));
 * }</pre>
 *
 * <p>Creating a unit never waits for another thread, so it is safe in a static field.
 */
public final class Reatom {
    private Reatom() {}

    /** Creates an atom that starts at {@code initial} in each context. Null is a value. */
    public static <T extends @Nullable Object> Atom<T> atom(T initial) {
        return atom(initial, null);
    }

    /** Creates an atom with a name, for error messages, the logger and the inspector. */
    public static <T extends @Nullable Object> Atom<T> atom(T initial, @Nullable String name) {
        return GlobalExtensions.applyTo(new AtomUnit<T>(initial, name));
    }

    /**
     * Creates an atom whose first value is made when the atom is first read or written. {@code initial} runs once in
     * each context, and is not tracked.
     */
    public static <T extends @Nullable Object> Atom<T> lazyAtom(Supplier<? extends T> initial) {
        return lazyAtom(initial, null);
    }

    /** Creates a named {@linkplain #lazyAtom(Supplier) lazy atom}. */
    public static <T extends @Nullable Object> Atom<T> lazyAtom(Supplier<? extends T> initial, @Nullable String name) {
        AtomUnit<T> atom = new AtomUnit<>(null, name);
        atom.traits().lazyInitial = requireNonNull(initial, "initial");
        return GlobalExtensions.applyTo(atom);
    }

    /**
     * Creates a {@link Computed}, which depends on the atoms that {@code derive} read in its last run.
     *
     * <pre>{@code
     * Computed<Long> open = computed(() -> todos.get().stream().filter(todo -> !todo.done()).count());
     * }</pre>
     */
    public static <T extends @Nullable Object> Computed<T> computed(Supplier<? extends T> derive) {
        return computed(derive, (String) null);
    }

    /** Creates a named computed. */
    public static <T extends @Nullable Object> Computed<T> computed(
            Supplier<? extends T> derive, @Nullable String name) {
        return GlobalExtensions.applyTo(new ComputedUnit<T>(requireNonNull(derive, "derive"), name));
    }

    /** Creates a computed that receives its previous value, which at first is {@code initial}. */
    public static <T extends @Nullable Object> Computed<T> computed(T initial, UnaryOperator<T> derive) {
        return computed(initial, derive, null);
    }

    /** Creates a named computed that receives its previous value. */
    public static <T extends @Nullable Object> Computed<T> computed(
            T initial, UnaryOperator<T> derive, @Nullable String name) {
        return GlobalExtensions.applyTo(ComputedUnit.<T>withPrevious(initial, requireNonNull(derive, "derive"), name));
    }

    /**
     * Creates an atom that has no value of its own. Reading it works as for a computed, and each write goes to
     * {@code write}.
     *
     * <pre>{@code
     * Atom<Double> celsius = atom(20.0);
     * Atom<Double> fahrenheit = writableComputed(() -> celsius.get() * 1.8 + 32, value -> celsius.set((value - 32) / 1.8));
     * }</pre>
     */
    public static <T extends @Nullable Object> Atom<T> writableComputed(
            Supplier<? extends T> derive, Consumer<? super T> write) {
        return writableComputed(derive, write, null);
    }

    /** Creates a named {@linkplain #writableComputed(Supplier, Consumer) writable computed}. */
    public static <T extends @Nullable Object> Atom<T> writableComputed(
            Supplier<? extends T> derive, Consumer<? super T> write, @Nullable String name) {
        requireNonNull(derive, "derive");
        requireNonNull(write, "write");
        AtomUnit<T> atom = new AtomUnit<>(null, name);
        atom.traits().stateless = true;
        Wiring.<T>aroundCompute(atom, (previous, next) -> derive.get());
        Wiring.<T>aroundWrite(atom, (value, next) -> write.accept(value));
        return GlobalExtensions.applyTo(atom);
    }

    /** Derives a computed from exactly two atoms: what {@code combiner} reads is not tracked. */
    public static <A extends @Nullable Object, B extends @Nullable Object, R extends @Nullable Object>
            Computed<R> combine(
                    ReadOnlyAtom<A> first,
                    ReadOnlyAtom<B> second,
                    BiFunction<? super A, ? super B, ? extends R> combiner) {
        requireNonNull(first, "first");
        requireNonNull(second, "second");
        requireNonNull(combiner, "combiner");
        return Reatom.<R>computed(() -> {
            A a = first.get();
            B b = second.get();
            return Reatom.<R>peek(() -> combiner.apply(a, b));
        });
    }

    /** Creates an action with no argument. */
    public static Command action(Runnable body) {
        return action(body, null);
    }

    /** Creates a named action with no argument. */
    public static Command action(Runnable body, @Nullable String name) {
        return GlobalExtensions.applyTo(new CommandUnit(requireNonNull(body, "body"), name));
    }

    /** Creates an action with an argument. */
    public static <A extends @Nullable Object> Action<A, @Nullable Void> action(Consumer<? super A> body) {
        return Reatom.<A>action(body, null);
    }

    /** Creates a named action with an argument. */
    public static <A extends @Nullable Object> Action<A, @Nullable Void> action(
            Consumer<? super A> body, @Nullable String name) {
        requireNonNull(body, "body");
        return Reatom.<A, @Nullable Void>resultAction(
                argument -> {
                    body.accept(argument);
                    return null;
                },
                name);
    }

    /** Creates an action with an argument and a result. */
    public static <A extends @Nullable Object, R extends @Nullable Object> Action<A, R> resultAction(
            Function<? super A, ? extends R> body) {
        return Reatom.<A, R>resultAction(body, null);
    }

    /** Creates a named action with an argument and a result. */
    public static <A extends @Nullable Object, R extends @Nullable Object> Action<A, R> resultAction(
            Function<? super A, ? extends R> body, @Nullable String name) {
        return GlobalExtensions.applyTo(new ActionUnit<A, R>(requireNonNull(body, "body"), name));
    }

    /**
     * Runs {@code body} now, and again whenever a value that it read has changed. Later runs happen when the
     * outermost batch ends, on the context's {@link Dispatcher}. In a JavaFX application, that is the FX thread.
     *
     * <pre>{@code
     * Disposable titling = effect(() -> stage.setTitle("Results for " + search.get()));
     * titling.dispose();
     * }</pre>
     *
     * <p>The effect lasts until you dispose of it, or until the current {@link Scope} ends. An effect owns the effects,
     * subscriptions and cleanups that its run makes. Before the next run, and when the effect ends, those effects and
     * subscriptions end first, and then the cleanups run. Use {@link Context#detached} to make something that the
     * effect does not own.
     *
     * <p>If the first run throws, the effect ends and the caller gets the exception. A later exception goes to the
     * context's error handler, and the effect goes on.
     *
     * <p>Effects with the same owner run in the order of their creation. An effect may write atoms, and effects then
     * run again until nothing changes. After 100 rounds, the error handler gets an error that names the units.
     */
    public static Disposable effect(Runnable body) {
        return effect(body, null);
    }

    /** Starts a named {@linkplain #effect(Runnable) effect}. */
    public static Disposable effect(Runnable body, @Nullable String name) {
        requireNonNull(body, "body");
        ContextGraph graph = ContextGraph.current();
        return new EffectUnit(graph, graph.scheduler.effects, body, name).started();
    }

    /**
     * Runs {@code cleanup} once when the current {@link Scope} ends: before an effect or a computed reruns, when the
     * effect is disposed and when the computed disconnects. Cleanups run newest first and untracked.
     *
     * @throws IllegalStateException outside any effect, computed or scope
     */
    public static void onCleanup(Runnable cleanup) {
        requireNonNull(cleanup, "cleanup");
        Scope scope = Scope.current();
        if (scope == scope.context().scope()) {
            throw new IllegalStateException(
                    "onCleanup was called outside an effect, a computed or a scope, so it would never run");
        }
        scope.onAbort(cleanup);
    }

    /**
     * Runs {@code body} as one change. Effects run once, at the end, and other threads see all of the writes or
     * none. Reads inside the batch see its writes. If a value is changed and then changed back, nothing runs again.
     *
     * <pre>{@code
     * batch(() -> {
     *     search.set("");
     *     sort.set(List.of());
     * });
     * }</pre>
     *
     * <p>If {@code body} throws, the writes so far stay, and the effects still run. To undo the writes, use
     * {@link #transaction(Runnable)}.
     *
     * <p>Other threads see the writes before the hooks run. A thread that the batch starts sees the writes only when
     * the batch has ended.
     */
    @LowPriorityInOverloadResolution
    public static void batch(Runnable body) {
        ContextGraph.current().batch(body);
    }

    /** Runs {@code body} as a {@linkplain #batch(Runnable) batch} and returns its result. */
    public static <T extends @Nullable Object> T batch(Supplier<T> body) {
        return ContextGraph.current().batch(body);
    }

    /**
     * Runs {@code body} as a batch that is all or nothing. If {@code body} throws, or makes a connected computed
     * throw, its writes are undone, nobody is notified, and the caller gets the exception.
     *
     * <!-- given: Atom<Integer> savings, checking; -->
     * <pre>{@code
     * transaction(() -> {
     *     checking.update(n -> n + 50);
     *     savings.update(n -> n - 50);
     *     if (savings.get() < 0) {
     *         throw new IllegalStateException("Not enough savings");      // both writes are undone
     *     }
     * });
     * }</pre>
     *
     * <p>A nested transaction undoes only its own writes. No transaction can undo {@link Atom#mutate}, or anything
     * outside atoms.
     */
    @LowPriorityInOverloadResolution
    public static void transaction(Runnable body) {
        Reatom.<@Nullable Void>transaction(Graph.returningNull(body));
    }

    /** Runs {@code body} as a {@linkplain #transaction(Runnable) transaction} and returns its result. */
    public static <T extends @Nullable Object> T transaction(Supplier<T> body) {
        ContextGraph graph = ContextGraph.current();
        return graph.<T>batch(() -> Transaction.<T>run(graph, body));
    }

    /** Runs {@code body} without making what it reads a dependency. */
    @LowPriorityInOverloadResolution
    public static void peek(Runnable body) {
        Reatom.<@Nullable Void>peek(Graph.returningNull(body));
    }

    /** Returns the result of {@code body}, which may be an atom, without making what it reads a dependency. */
    public static <T extends @Nullable Object> T peek(Supplier<T> body) {
        ContextGraph graph = ContextGraph.current();
        return graph.isActive() ? graph.untracked(body) : body.get();
    }

    /**
     * Makes an atom or a computed compare its values with {@code equal}, not with {@link Object#equals}. The function
     * gets the new value and the old one. If it returns true, the old value stays.
     */
    public static <T extends @Nullable Object> Extension<ReadOnlyAtom<T>> withEquality(
            BiPredicate<? super T, ? super T> equal) {
        requireNonNull(equal, "equal");
        return atom -> Units.definition(atom).traits().equality = Unchecked.cast(equal);
    }

    /** Makes an atom ignore each write whose value {@code accept} refuses. */
    public static <T extends @Nullable Object> Extension<Atom<T>> withGuard(Predicate<? super T> accept) {
        requireNonNull(accept, "accept");
        return atom -> Wiring.<T>aroundWrite(atom, (value, next) -> {
            if (accept.test(value)) {
                next.accept(value);
            }
        });
    }

    /**
     * Makes each successful call of {@code action} update an atom. {@code reducer} gets the atom's value and the
     * call's argument, and returns the new value. The atom lives at least as long as the action.
     */
    public static <T extends @Nullable Object, A extends @Nullable Object, R extends @Nullable Object>
            Extension<Atom<T>> withReducer(Action<A, R> action, BiFunction<? super T, ? super A, ? extends T> reducer) {
        requireNonNull(action, "action");
        requireNonNull(reducer, "reducer");
        return atom -> Wiring.<A, R>aroundCall(action, (argument, next) -> {
            R result = next.apply(argument);
            atom.update(state -> reducer.apply(state, argument));
            return result;
        });
    }
}
