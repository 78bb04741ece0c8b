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

/** Creates atoms, computeds, actions and effects, and groups changes. Meant for a static import. */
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

    /** Creates an atom whose first value is made once per context, untracked, at its first read or write. */
    public static <T extends @Nullable Object> Atom<T> lazyAtom(Supplier<? extends T> initial) {
        return lazyAtom(initial, null);
    }

    /** Creates a named {@linkplain #lazyAtom(Supplier) lazy atom}. */
    public static <T extends @Nullable Object> Atom<T> lazyAtom(Supplier<? extends T> initial, @Nullable String name) {
        AtomUnit<T> atom = new AtomUnit<>(null, name);
        atom.traits().lazyInitial = requireNonNull(initial, "initial");
        return GlobalExtensions.applyTo(atom);
    }

    /** Creates a computed that depends on the atoms that {@code derive} reads. */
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

    /** Creates an atom with no state of its own: it reads like a computed, and hands each write to {@code write}. */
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
     * Runs {@code body} now, and again on the context's dispatcher whenever a value that it read differs. The effect
     * ends with the current {@link Scope}, so one made inside another lasts until the outer one reruns.
     *
     * <p>A throw in the first run disposes the effect and reaches the caller. A later one goes to the context's error
     * handler, and the effect stays subscribed.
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

    /** Runs {@code body} as one change: other threads see none or all of it, and effects run at the end, also after a throw. */
    @LowPriorityInOverloadResolution
    public static void batch(Runnable body) {
        ContextGraph.current().batch(body);
    }

    /** Runs {@code body} as a {@linkplain #batch(Runnable) batch} and returns its result. */
    public static <T extends @Nullable Object> T batch(Supplier<T> body) {
        return ContextGraph.current().batch(body);
    }

    /**
     * Runs {@code body} as a batch that is all or nothing. If it throws, or makes a connected computed throw, its writes
     * are undone, nobody is notified, and the exception reaches the caller.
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

    /** Makes an atom or a computed compare values with {@code equal}, given the new and the old. An equal new value is dropped. */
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
     * Makes each successful call of {@code action} update an atom, from its state and the call's argument. The action
     * keeps the atom alive.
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
