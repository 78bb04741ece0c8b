package reatom.core.graph;

import java.util.Objects;
import java.util.concurrent.ForkJoinWorkerThread;
import org.jspecify.annotations.Nullable;

/** Reads an atom. A thread that does not hold the context gets the published value, and waits only if user code must make one. */
public final class AtomReads {
    private AtomReads() {}

    /** Reads {@code atom} in the caller's current context. */
    public static @Nullable Object read(AtomDefinition atom, Graph graph) {
        if (graph.isActive() || graph.closed || (atom.derives() && !hasCurrentValue(atom, graph))) {
            return atom.readLocked(graph);
        }
        if (!atom.hasReadMiddleware()) {
            return readState(atom, graph);
        }
        // Middleware gets the context if it is free, so that it can refresh the atom.
        return graph.tryEnter() ? atom.readAndExit(graph, true) : atom.readThrough(() -> readState(atom, graph));
    }

    private static boolean hasCurrentValue(AtomDefinition derived, Graph graph) {
        Node node = derived.findNode(graph);
        return node != null && graph.publication.readDerived(node) != null;
    }

    private static @Nullable Object readState(AtomDefinition atom, Graph graph) {
        if (graph.isActive()) {
            return atom.nodeIn(graph).read();
        }
        Node cached = atom.node;
        boolean usedHereLast = cached != null && cached.graph == graph;
        if (Thread.currentThread() instanceof ForkJoinWorkerThread) {
            // A worker is in the default context, also when the stream that it serves belongs to another.
            Graph deriving = cached != null && !graph.closable && graph.run == 0 ? cached.graph : graph;
            if (deriving.run != 0) {
                ThreadWarnings.untrackedRead(deriving, atom);
            }
        }
        Object value = published(usedHereLast ? cached : atom.findNode(graph));
        if (value == null && !atom.derives() && atom.startsWithoutUserCode()) {
            // Where it can, a first read counts as a use, after which no extension may change the starting value.
            if (graph.tryEnter()) {
                return readStateAndExit(atom, graph, true);
            }
            value = valueOfUnused(atom, graph);
        }
        if (value == null) {
            return readStateAndExit(atom, graph, graph.enter());
        }
        if (value instanceof Failure failure) {
            throw Unchecked.rethrow(failure.error);
        }
        return value == Publication.NULL ? null : value;
    }

    private static @Nullable Object published(@Nullable Node node) {
        if (node == null) {
            return null;
        }
        Object value = node.graph.publication.read(node);
        return value == Publication.DERIVED || value instanceof DerivedValue
                ? node.graph.publication.readDerived(node)
                : value;
    }

    /** Returns what would be published for an atom that had no committed value, or null if its context has closed. */
    private static @Nullable Object valueOfUnused(AtomDefinition atom, Graph graph) {
        Object start = Objects.requireNonNullElse(atom.startingValue(), Publication.NULL);
        // The start may come from other atoms, so it counts only if this one is still unused after they were read.
        Object value = published(atom.findNode(graph));
        // Closing drops the nodes, which must not look like an atom that was never written.
        return value != null || graph.closed ? value : start;
    }

    private static @Nullable Object readStateAndExit(AtomDefinition atom, Graph graph, boolean outermost) {
        try {
            return atom.nodeIn(graph).read();
        } finally {
            graph.exit(outermost);
        }
    }
}
