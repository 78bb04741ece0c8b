package reatom.core;

import java.util.Objects;
import java.util.concurrent.ForkJoinWorkerThread;
import org.jspecify.annotations.Nullable;
import reatom.core.check.Checks;
import reatom.core.graph.AtomDefinition;
import reatom.core.graph.Failure;
import reatom.core.graph.Graph;
import reatom.core.graph.Node;
import reatom.core.graph.Unchecked;
import reatom.core.graph.UnitWatcher;
import reatom.core.lock.Publication;
import reatom.core.lock.ThreadWarnings;

/** Reads an atom. A thread that does not hold the context gets the published value, and waits only if user code must make one. */
final class AtomReads {
    private AtomReads() {}

    /** Reads {@code atom} in the caller's current context. */
    static @Nullable Object read(AtomDefinition atom, Graph graph) {
        if (graph.isActive() || graph.isClosed() || (atom.derives() && !hasCurrentValue(atom, graph))) {
            return atom.readLocked(graph);
        }
        if (!atom.hasReadMiddleware()) {
            return readState(atom, graph);
        }
        // Middleware gets the context if it is free, so that it can refresh the atom.
        return graph.lock.tryEnter() ? atom.readAndExit(graph, true) : atom.readThrough(() -> readState(atom, graph));
    }

    private static boolean hasCurrentValue(AtomDefinition derived, Graph graph) {
        Node node = derived.findNode(graph);
        return node != null && graph.publication.readDerived(node) != null;
    }

    private static @Nullable Object readState(AtomDefinition atom, Graph graph) {
        if (graph.isActive()) {
            return atom.nodeIn(graph).read();
        }
        if (Thread.currentThread() instanceof ForkJoinWorkerThread) {
            warnIfUntracked(atom, graph);
        }
        Object value = published(atom.knownNode(graph));
        if (value == null && !atom.derives() && atom.startsWithoutUserCode()) {
            // Where it can, a first read counts as a use, after which no extension may change the starting value.
            if (graph.lock.tryEnter()) {
                return readStateAndExit(atom, graph, true);
            }
            value = valueOfUnused(atom, graph);
        }
        if (value == null) {
            return readStateAndExit(atom, graph, graph.lock.enter());
        }
        if (Checks.isOn()) {
            tellWatcher(atom, graph);
        }
        if (value instanceof Failure failure) {
            throw Unchecked.rethrow(failure.error);
        }
        return value == Publication.NULL ? null : value;
    }

    private static void tellWatcher(AtomDefinition atom, Graph graph) {
        UnitWatcher watcher = atom.watcher();
        Node node = atom.knownNode(graph);
        if (watcher != null && node != null) {
            watcher.readUntracked(node);
        }
    }

    private static void warnIfUntracked(AtomDefinition atom, Graph current) {
        // A worker is in the default context, also when the stream that it serves belongs to another.
        Graph last = atom.lastGraph();
        Graph deriving = last != null && !current.closable && current.reader() == null ? last : current;
        Node reader = deriving.reader();
        if (reader != null && !((ContextGraph) deriving).warnedOfUntrackedRead.getAndSet(true)) {
            ThreadWarnings.untrackedRead(atom.name(), reader.name());
        }
    }

    private static @Nullable Object published(@Nullable Node node) {
        return node == null ? null : node.graph.publication.read(node);
    }

    /** Returns what would be published for an atom that had no committed value, or null if its context has closed. */
    private static @Nullable Object valueOfUnused(AtomDefinition atom, Graph graph) {
        Object start = Objects.requireNonNullElse(atom.startingValue(), Publication.NULL);
        // The start may come from other atoms, so it counts only if this one is still unused after they were read.
        Object value = published(atom.findNode(graph));
        // Closing drops the nodes, which must not look like an atom that was never written.
        return value != null || graph.isClosed() ? value : start;
    }

    private static @Nullable Object readStateAndExit(AtomDefinition atom, Graph graph, boolean outermost) {
        try {
            return atom.nodeIn(graph).read();
        } finally {
            graph.lock.exit(outermost);
        }
    }
}
