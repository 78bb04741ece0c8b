package reatom.core.graph;

import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The read side of atoms and computeds. */
public abstract class ValueDefinition extends Definition {

    ValueDefinition(@Nullable String name) {
        super(name);
    }

    /** Returns the node to read with no further ado, which needs a plain unit and a caller inside its context. */
    protected final @Nullable Node nodeAtHand() {
        Node cached = node;
        return cached != null && traits == null && cached.graph.isActive() ? cached : null;
    }

    /** Reads in the caller's current context. */
    protected final @Nullable Object readIn(Graph graph) {
        boolean outermost = graph.enter();
        try {
            return read(nodeIn(graph));
        } finally {
            graph.exit(outermost);
        }
    }

    /** Reads through the middleware. */
    final @Nullable Object read(Node state) {
        Traits added = traits;
        if (added == null || added.reads.isEmpty()) {
            return state.read();
        }
        Supplier<@Nullable Object> chain = state::read;
        for (Function<Supplier<@Nullable Object>, @Nullable Object> middleware : added.reads.items()) {
            Supplier<@Nullable Object> next = chain;
            chain = () -> middleware.apply(next);
        }
        return chain.get();
    }
}
