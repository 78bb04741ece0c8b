package reatom.core.graph;

import static java.util.Objects.requireNonNull;

import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The code for reading that atoms and computeds share. */
public abstract class ValueDefinition extends Definition {

    ValueDefinition(@Nullable String name) {
        super(name);
    }

    /** Returns the node to read with no further ado, which needs a plain unit and a caller inside its context. */
    protected final @Nullable Node nodeAtHand() {
        Node cached = node;
        return cached != null && traits == null && cached.graph.lock.isAtHand() ? cached : null;
    }

    /** Reads in the caller's current context. */
    public final @Nullable Object readLocked(Graph graph) {
        return readAndExit(graph, graph.enter());
    }

    /** Reads in a context that the caller has entered, and leaves it. */
    public final @Nullable Object readAndExit(Graph graph, boolean outermost) {
        try {
            return read(nodeIn(graph));
        } finally {
            graph.exit(outermost);
        }
    }

    /** Reads through the middleware; the context is held. */
    final @Nullable Object read(Node state) {
        return hasReadMiddleware() ? readThrough(state::read) : state.read();
    }

    public final boolean hasReadMiddleware() {
        UnitExtensions added = traits;
        return added != null && !added.reads.isEmpty();
    }

    public final @Nullable Object readThrough(Supplier<@Nullable Object> last) {
        Supplier<@Nullable Object> chain = last;
        for (Function<Supplier<@Nullable Object>, @Nullable Object> middleware :
                requireNonNull(traits).reads.items()) {
            Supplier<@Nullable Object> next = chain;
            chain = () -> middleware.apply(next);
        }
        return chain.get();
    }
}
