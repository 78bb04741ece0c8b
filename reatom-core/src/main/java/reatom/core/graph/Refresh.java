package reatom.core.graph;

/**
 * The third step of an update, which pulls new values towards a reader. It checks the sources of a stale node in the
 * order in which the node read them, and reruns the node as soon as one source has changed.
 */
final class Refresh {
    private Refresh() {}

    /**
     * Brings {@code top} up to date, except that an effect is not run: the result tells whether it must be, and it is
     * then left busy.
     *
     * <p>The walk is a loop, and each node on its path keeps the way back in its cursor. Marks are cleared on the way
     * down, so that a write made meanwhile marks again.
     */
    static boolean run(Node top) {
        Graph graph = top.graph;
        Node outer = graph.running;
        long outerRun = graph.run;
        graph.computing++;
        Node node = top;
        Link back = null;
        try {
            boolean dirty = open(node);
            Link link = node.firstSource;
            while (true) {
                if (!dirty && link != null) {
                    Node source = link.source;
                    if (!source.is(Node.BUSY) && source.mayBeStale()) {
                        dirty = open(source);
                        source.cursor = link;
                        back = link;
                        node = source;
                        link = source.firstSource;
                        continue;
                    }
                    // If the source is busy, only a run can tell whether this is still a cycle.
                    dirty = source.is(Node.BUSY) || link.differs();
                    link = link.nextSource;
                    continue;
                }
                if (!dirty) {
                    node.cursor = null;
                    node.flags &= ~Node.BUSY;
                } else if (!node.is(Node.EFFECT)) {
                    Recompute.run(node);
                }
                if (back == null) {
                    return dirty;
                }
                link = back;
                node = link.target;
                back = node == top ? null : node.cursor;
                dirty = link.differs();
                link = link.nextSource;
            }
        } catch (Throwable overflow) {
            // User code's throws were caught below, so the engine itself ran out of stack or memory. Undo without
            // calls.
            node.flags = (node.flags & ~Node.BUSY) | Node.DIRTY;
            node.cursor = null;
            while (back != null) {
                node = back.target;
                back = node == top ? null : node.cursor;
                node.flags = (node.flags & ~Node.BUSY) | Node.STALE;
                node.cursor = null;
            }
            throw overflow;
        } finally {
            graph.computing--;
            graph.running = outer;
            graph.run = outerRun;
        }
    }

    /** Starts the check of a node, and returns whether it must run in any case. */
    private static boolean open(Node node) {
        int flags = node.flags;
        node.flags = (flags & ~(Node.STALE | Node.NOTIFIED | Node.DIRTY)) | Node.BUSY;
        if ((flags & Node.DETACHED) != 0) {
            node.checkedAt = node.graph.writes;
        }
        if ((flags & Node.PUBLISHES_DERIVED) != 0) {
            node.publishLater();
        }
        return (flags & Node.DIRTY) != 0;
    }
}
