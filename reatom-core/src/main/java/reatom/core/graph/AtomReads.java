package reatom.core.graph;

import java.util.Objects;
import java.util.concurrent.ForkJoinWorkerThread;
import org.jspecify.annotations.Nullable;

/** Reads an atom. A thread that does not hold the context gets the published value, and waits only if user code must make one. */
public final class AtomReads {
    private AtomReads() {}

    /** Reads {@code atom} in the caller's current context. */
    public static @Nullable Object read(AtomDefinition atom, Graph graph) {
        if (graph.isActive() || graph.closed || atom.derives()) {
            return atom.readLocked(graph);
        }
        if (!atom.hasReadMiddleware()) {
            return readState(atom, graph);
        }
        // Middleware gets the context if it is free, so that it can refresh the atom.
        return graph.tryEnter() ? atom.readAndExit(graph, true) : atom.readThrough(() -> readState(atom, graph));
    }

    private static @Nullable Object readState(AtomDefinition atom, Graph graph) {
        if (graph.isActive()) {
            return atom.nodeIn(graph).read();
        }
        Node cached = atom.node;
        Node node = cached != null && cached.graph == graph ? cached : atom.findNode(graph);
        Object value = node == null ? null : graph.publication.read(node);
        if (value == null && atom.startsWithoutUserCode()) {
            // Where it can, a first read counts as a use, after which no extension may change the starting value.
            if (graph.tryEnter()) {
                return readStateAndExit(atom, graph, true);
            }
            value = Objects.requireNonNullElse(atom.startingValue(), Publication.NULL);
        }
        if (value == null || value == Publication.DERIVED) {
            return readStateAndExit(atom, graph, graph.enter());
        }
        if (Thread.currentThread() instanceof ForkJoinWorkerThread && graph.run != 0) {
            ThreadWarnings.untrackedRead(graph, atom);
        }
        if (value instanceof Failure failure) {
            throw Unchecked.rethrow(failure.error);
        }
        return value == Publication.NULL ? null : value;
    }

    private static @Nullable Object readStateAndExit(AtomDefinition atom, Graph graph, boolean outermost) {
        try {
            return atom.nodeIn(graph).read();
        } finally {
            graph.exit(outermost);
        }
    }
}
