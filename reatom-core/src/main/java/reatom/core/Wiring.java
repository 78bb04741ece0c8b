package reatom.core;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import reatom.core.graph.Connections;
import reatom.core.graph.Definition;
import reatom.core.graph.Links;
import reatom.core.graph.Node;
import reatom.core.graph.QueuedCallback;
import reatom.core.graph.Transaction;
import reatom.core.graph.Unchecked;
import reatom.core.graph.UnitExtensions;

/**
 * The low-level calls that extensions are made of.
 *
 * <p><b>For authors of extensions.</b> What you add to a unit applies in every context, until you dispose of the
 * result. The middleware that you add last runs outermost. Middleware runs while the context is held, except as
 * {@link #aroundRead} describes. {@link Extension} has an example.
 *
 * <p>"Later" means when the outermost batch ends: first the hooks, on the writing thread, then the effects, on the
 * dispatcher. Hooks are untracked and outside the writer's scope, and their errors go to the context's error handler.
 */
public final class Wiring {
    private Wiring() {}

    /** Wraps each write, untracked. The middleware gets the value and passes it on, changed or not, or drops it. */
    public static <T extends @Nullable Object> Disposable aroundWrite(
            Atom<T> atom, BiConsumer<T, Consumer<T>> middleware) {
        return Units.definition(atom).traits().writes.add(Unchecked.cast(middleware))::run;
    }

    /**
     * Wraps each {@link Atom#update}, untracked. The middleware gets the function and passes it on, changed or not, or
     * drops it. The result still goes through the write middleware.
     */
    public static <T extends @Nullable Object> Disposable aroundUpdate(
            Atom<T> atom, BiConsumer<UnaryOperator<T>, Consumer<UnaryOperator<T>>> middleware) {
        return Units.definition(atom).traits().updates.add(Unchecked.cast(middleware))::run;
    }

    /**
     * Passes the starting value and each written one through {@code function}, which may refuse it by throwing. It must
     * have no side effects and read no atom: a first read runs it without waiting for the context.
     *
     * @throws IllegalArgumentException for a writable computed or a lens, which has no value of its own
     * @throws IllegalStateException if the atom is already in use
     */
    public static <T extends @Nullable Object> Disposable normalize(Atom<T> atom, UnaryOperator<T> function) {
        requireNonNull(function, "function");
        Disposable starts = Wiring.<T>addPureInit(atom, (value, next) -> function.apply(next.apply(value)));
        Disposable writes = Wiring.<T>aroundWrite(atom, (value, next) -> next.accept(function.apply(value)));
        return () -> {
            starts.dispose();
            writes.dispose();
        };
    }

    /**
     * Wraps each read. What the middleware reads becomes a dependency of the reader. A read of a stored atom does not
     * wait: while another thread holds the context, the middleware runs without it, over the last committed value.
     */
    public static <T extends @Nullable Object> Disposable aroundRead(
            ReadOnlyAtom<T> atom, Function<Supplier<T>, T> middleware) {
        return Units.definition(atom).traits().reads.add(Unchecked.cast(middleware))::run;
    }

    /**
     * Wraps the derivation, tracked. The middleware gets the previous value (null before a computed's first) and the
     * derivation so far. On a plain atom it adds one: a write then stands until a dependency changes.
     *
     * @throws IllegalStateException for a plain atom that is already in use
     */
    public static <T extends @Nullable Object> Disposable aroundCompute(
            ReadOnlyAtom<T> atom, BiFunction<T, UnaryOperator<T>, T> middleware) {
        Definition unit = Units.definition(atom);
        if (!unit.derives()) {
            unit.requireUnused("a derivation");
        }
        return unit.traits().computes.add(UnitExtensions.middleware(middleware))::run;
    }

    /**
     * Wraps the choice of the starting value, made once per context at the first read or write, untracked and outside
     * any scope. The middleware gets the value so far and the earlier middleware. A throw is cached until a write.
     *
     * @throws IllegalArgumentException for a writable computed or a lens, which has no value of its own
     * @throws IllegalStateException if the atom is already in use
     */
    public static <T extends @Nullable Object> Disposable aroundInit(
            Atom<T> atom, BiFunction<T, UnaryOperator<T>, T> middleware) {
        return addInit(atom, UnitExtensions.middleware(middleware));
    }

    /**
     * Makes {@code start} give the starting value. It may read stored atoms and must have no side effects: unlike with
     * {@link #aroundInit}, a first read runs it without waiting for the context, so it may run more than once.
     *
     * @throws IllegalArgumentException for a writable computed or a lens, which has no value of its own
     * @throws IllegalStateException if the atom is already in use
     */
    public static <T extends @Nullable Object> Disposable startFrom(Atom<T> atom, Supplier<? extends T> start) {
        requireNonNull(start, "start");
        return Wiring.<T>addPureInit(atom, (value, next) -> next.apply(start.get()));
    }

    private static <T extends @Nullable Object> Disposable addPureInit(
            Atom<T> atom, BiFunction<T, UnaryOperator<T>, T> middleware) {
        return addInit(atom, new UnitExtensions.Pure(UnitExtensions.middleware(middleware)));
    }

    private static Disposable addInit(Unit atom, UnitExtensions.Middleware middleware) {
        Definition unit = Units.definition(atom);
        if (unit.traits().stateless) {
            throw new IllegalArgumentException(unit.name()
                    + " is a writable computed or a lens, so it has no value of its own to start from:"
                    + " extend the atom that it writes to");
        }
        unit.requireUnused("a starting value");
        return unit.traits().inits.add(middleware)::run;
    }

    /** Wraps each call. The middleware may change the argument and the result, or skip the body. */
    public static <A extends @Nullable Object, R extends @Nullable Object> Disposable aroundCall(
            Action<A, R> action, BiFunction<A, Function<A, R>, R> middleware) {
        return Units.definition(action).traits().calls.add(UnitExtensions.middleware(middleware))::run;
    }

    /**
     * Runs {@code hook} later, once per change, with the new value and the old one (null for a computed's first). It
     * connects nothing, and a rolled-back change fires nothing.
     */
    public static <T extends @Nullable Object> Disposable afterChange(
            ReadOnlyAtom<T> atom, BiConsumer<T, @Nullable T> hook) {
        return Units.definition(atom).traits().changeHooks.add(Unchecked.cast(hook))::run;
    }

    /**
     * Runs {@code hook} later when the unit gains its first subscriber, in a scope that is aborted when the last one has
     * left. Leaving and returning within one batch fires nothing.
     */
    public static Disposable whileConnected(Unit unit, Runnable hook) {
        requireNonNull(hook, "hook");
        Definition definition = Units.definition(unit);
        // A new object, so that the same hook can be added twice.
        Runnable remove = definition.traits().connectHooks.add(() -> hook.run());
        Connections.hookAdded(definition);
        return () -> {
            remove.run();
            Connections.hookRemoved(definition);
        };
    }

    /** Runs {@code hook} later, before the effects, with the current cause. A transaction that rolls back drops it. */
    public static void later(Runnable hook) {
        ContextGraph graph = ContextGraph.current();
        QueuedCallback.schedule(graph, graph.scheduler.hooks, hook, true);
    }

    /** Like {@link #later(Runnable)}, but if a transaction drops {@code hook}, runs {@code ifRolledBack} in its place. */
    public static void later(Runnable hook, Runnable ifRolledBack) {
        requireNonNull(hook, "hook");
        requireNonNull(ifRolledBack, "ifRolledBack");
        ContextGraph graph = ContextGraph.current();
        boolean[] kept = {false};
        graph.batch(() -> {
            later(() -> kept[0] = true);
            Runnable either = () -> (kept[0] ? hook : ifRolledBack).run();
            QueuedCallback.schedule(graph, graph.scheduler.hooks, either, false);
        });
    }

    /**
     * Runs {@code undo} if the running transaction, or an enclosing one, rolls back: right after the atoms are restored,
     * newest first and untracked. Its errors go to the error handler. Outside a transaction this does nothing.
     */
    public static void onRollback(Runnable undo) {
        Transaction.onRollback(ContextGraph.current(), requireNonNull(undo, "undo"));
    }

    /** Runs {@code task} later among the effects, with the current cause. A transaction that rolls back drops it. */
    public static void dispatch(Runnable task) {
        ContextGraph graph = ContextGraph.current();
        QueuedCallback.schedule(graph, graph.scheduler.effects, task, true);
    }

    /** Starts an effect for model logic: it reruns among the hooks, on the writing thread, before any other effect. */
    public static Disposable reaction(Runnable body, @Nullable String name) {
        requireNonNull(body, "body");
        ContextGraph graph = ContextGraph.current();
        return new EffectUnit(graph, graph.scheduler.hooks, body, name).started();
    }

    /**
     * Makes a derived atom rerun at its next read, which for a connected one is later in this batch.
     *
     * @throws IllegalArgumentException for an atom with no derivation
     */
    public static void invalidate(ReadOnlyAtom<?> atom) {
        Definition unit = Units.definition(atom);
        if (!unit.derives()) {
            throw new IllegalArgumentException(unit.name() + " has no derivation to rerun");
        }
        ContextGraph graph = ContextGraph.current();
        graph.batch(() -> unit.nodeIn(graph).invalidate());
    }

    /** Returns whether the last run of a derived atom read any atom. If it read none, no write makes it run again. */
    public static boolean hasSources(ReadOnlyAtom<?> atom) {
        Definition unit = Units.definition(atom);
        ContextGraph graph = (ContextGraph) ContextGraph.currentFor(unit);
        return graph.inspect(() -> {
            Node node = unit.findNode(graph);
            return node != null && !Links.sources(node).isEmpty();
        });
    }

    /**
     * Returns this batch's calls of {@code action}, oldest first. A computed or an effect that asks depends on the action,
     * and sees each call in one run only.
     */
    public static <A extends @Nullable Object, R extends @Nullable Object> List<Call<A, R>> calls(Action<A, R> action) {
        ContextGraph graph = ContextGraph.current();
        return Unchecked.cast(graph.batch(() -> graph.calls.read(
                Units.definition(action).nodeIn(graph), Call<@Nullable Object, @Nullable Object>::new)));
    }

    /** Applies {@code extension} to each unit created from now on, except those that such an extension creates. */
    public static Disposable addGlobalExtension(Extension<Unit> extension) {
        return GlobalExtensions.add(requireNonNull(extension, "extension"));
    }

    /** Returns the computed or action whose code is running; empty in an effect and outside any unit. */
    public static Optional<Unit> runningUnit() {
        ContextGraph graph = ContextGraph.current();
        Node host = graph.isActive() ? graph.host() : null;
        return host == null || host.isEffect() ? Optional.empty() : Optional.of(Units.of(host.unit));
    }

    /**
     * Marks {@code unit} as secret, for good and in every context: loggers and inspectors must not show its values,
     * arguments, results or errors.
     */
    public static void markSecret(Unit unit) {
        Secrets.mark(Units.definition(unit));
    }

    /** Returns whether {@code unit} was {@linkplain #markSecret marked} or {@linkplain #inheritSecrecy inherits} a mark. */
    public static boolean isSecret(Unit unit) {
        return Secrets.isMarked(Units.definition(unit));
    }

    /** Returns the {@linkplain #isSecret secret} units that are still alive, named or not, in no order. */
    public static List<Unit> secretUnits() {
        return Secrets.marked();
    }

    /** Returns a number that changes whenever a unit becomes secret, so that a tool knows when to look again. */
    public static int secrecyVersion() {
        return Secrets.version();
    }

    /** Makes {@code unit} secret if {@code source} is or ever becomes so. Neither keeps the other alive. */
    public static void inheritSecrecy(Unit unit, Unit source) {
        Secrets.inherit(Units.definition(unit), Units.definition(source));
    }

    /** Returns "owner.key" as the name of a unit that belongs to {@code owner}, or null if the owner was given no name. */
    public static @Nullable String nameOf(Unit owner, String key) {
        String name = Units.definition(owner).givenName();
        return name == null ? null : name + "." + key;
    }
}
