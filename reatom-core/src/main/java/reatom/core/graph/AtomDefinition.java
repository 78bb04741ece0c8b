package reatom.core.graph;

import static java.util.Objects.requireNonNull;

import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The definition of an atom. */
public abstract class AtomDefinition extends ValueDefinition {
    private final @Nullable Object initial;

    protected AtomDefinition(@Nullable Object initial, @Nullable String name) {
        super(name);
        this.initial = initial;
    }

    @Override
    String kind() {
        return "atom";
    }

    @Override
    Node createNode(Graph graph) {
        Consumer<Definition> guard = graph.beforeNewAtom;
        if (guard != null) {
            guard.accept(this);
        }
        return new Node(graph, this, initial, Node.UNSET);
    }

    @Override
    public boolean derives() {
        return traits != null && !traits.computes.isEmpty();
    }

    @Override
    @Nullable
    Object derive(Node node) {
        return UnitExtensions.through(
                requireNonNull(traits).computes.items(), node.lastGoodValue(), previous -> previous);
    }

    /** Writes in the caller's current context. */
    protected final void setIn(Graph graph, @Nullable Object value) {
        boolean outermost = graph.enter();
        try {
            write(nodeIn(graph), value);
        } finally {
            graph.exit(outermost);
        }
    }

    /** Reads, changes and writes in one untracked batch. */
    protected final <T extends @Nullable Object> void updateIn(Graph graph, UnaryOperator<T> change) {
        boolean outermost = graph.enterBatch();
        long run = graph.run;
        graph.run = 0;
        try {
            Node state = nodeIn(graph);
            UnitExtensions added = traits;
            if (added == null || added.updates.isEmpty()) {
                update(state, Unchecked.cast(change));
            } else {
                Consumer<UnaryOperator<@Nullable Object>> last =
                        (UnaryOperator<@Nullable Object> passed) -> graph.batch(() ->
                                graph.<@Nullable Void>untracked(Graph.returningNull(() -> update(state, passed))));
                through(added.updates, last).accept(Unchecked.cast(change));
            }
        } finally {
            graph.regain();
            graph.run = run;
            graph.exit(outermost);
        }
    }

    private void update(Node state, UnaryOperator<@Nullable Object> change) {
        Object value = change.apply(read(state));
        state.graph.regain();
        write(state, value);
    }

    /** Changes the value in place. */
    protected final <T extends @Nullable Object> void mutateIn(Graph graph, Consumer<T> change) {
        graph.batch(() -> {
            graph.requireLiveScope();
            Node state = nodeIn(graph);
            T value = Unchecked.cast(graph.<@Nullable Object>untracked(state::read));
            try {
                graph.<@Nullable Void>untracked(Graph.returningNull(() -> change.accept(value)));
            } finally {
                if (isStateless()) {
                    InPlaceChanges.announceInSources(state);
                }
                InPlaceChanges.announce(state);
            }
            if (isStateless()) {
                writeIfCopy(state, value);
            }
        });
    }

    /** A writable computed may have derived a copy, whose change reaches its sources only as a write. */
    private void writeIfCopy(Node state, @Nullable Object changed) {
        state.invalidate();
        var unused = state.graph.<@Nullable Object>untracked(state::read);
        if (!state.holds(changed) && !equalByDefault(state.value, changed)) {
            write(state, changed);
        }
    }

    /** Whether this is a writable computed, which has no value of its own. */
    public final boolean isStateless() {
        return traits != null && traits.stateless;
    }

    private void write(Node state, @Nullable Object value) {
        state.graph.requireLiveScope();
        UnitExtensions added = traits;
        if (added == null || added.writes.isEmpty()) {
            state.write(value);
        } else {
            writeThrough(added, state, value);
        }
    }

    private static void writeThrough(UnitExtensions added, Node state, @Nullable Object value) {
        Graph graph = state.graph;
        Consumer<@Nullable Object> first = AtomDefinition.<@Nullable Object>through(
                added.writes,
                last -> graph.batch(() -> {
                    graph.requireLiveScope();
                    state.write(last);
                }));
        graph.lock.beforeUserCode();
        graph.<@Nullable Void>untracked(Graph.returningNull(() -> first.accept(value)));
    }

    /** Chains middleware. It may pass a value on at another time, so {@code last} must enter the context by itself. */
    private static <V extends @Nullable Object> Consumer<V> through(
            CopyOnWriteList<BiConsumer<V, Consumer<V>>> all, Consumer<V> last) {
        Consumer<V> chain = last;
        for (BiConsumer<V, Consumer<V>> middleware : all.items()) {
            Consumer<V> next = chain;
            chain = passed -> middleware.accept(passed, next);
        }
        return chain;
    }

    /** Whether any thread may work out the {@link #startingValue}, without the lock. */
    public final boolean startsWithoutUserCode() {
        UnitExtensions added = traits;
        return added == null
                || (added.lazyInitial == null
                        && added.inits.items().stream().allMatch(UnitExtensions.Pure.class::isInstance));
    }

    public final @Nullable Object startingValue() {
        UnitExtensions added = traits;
        if (added == null) {
            return initial;
        }
        Supplier<?> lazy = added.lazyInitial;
        return UnitExtensions.through(added.inits.items(), lazy == null ? initial : lazy.get(), value -> value);
    }

    /** Gives an atom its starting value, at its first read or write. Until then extensions may still change what that is. */
    static void initialize(Node state) {
        // Cleared first: atoms that start from each other see the plain initial value instead of looping.
        state.flags &= ~Node.UNSET;
        UnitExtensions added = state.unit.traits;
        if (added != null && (added.lazyInitial != null || !added.inits.isEmpty())) {
            try {
                state.value = state.graph.<@Nullable Object>detached(((AtomDefinition) state.unit)::startingValue);
            } catch (VirtualMachineError error) {
                state.flags |= Node.UNSET;
                throw error;
            } catch (Throwable error) {
                state.value = new Failure(error, state.value);
                state.flags |= Node.FAILED;
            }
        }
        if (state.unit.derives()) {
            state.flags |= Node.NEW_COMPUTED | (requireNonNull(added).stateless ? 0 : Node.PUBLISHES_DERIVED);
        }
        state.publishLater();
        if (state.is(Node.WATCHED)) {
            state.watcher().started(state);
        }
    }
}
