package reatom.core;

import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The read side of atoms and computeds. */
abstract class ValueUnit<T extends @Nullable Object> extends Definition implements ReadOnlyAtom<T> {

    ValueUnit(@Nullable String name) {
        super(name);
    }

    @Override
    public final T get() {
        Node cached = node;
        if (cached != null && traits == null && cached.graph.isActive()) {
            return Unchecked.cast(cached.read());
        }
        return Unchecked.cast(enterAndRead());
    }

    private @Nullable Object enterAndRead() {
        Graph graph = currentGraph();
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
