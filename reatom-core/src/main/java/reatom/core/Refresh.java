package reatom.core;

/** The pull half of an update: checks a node's sources in the order read, and reruns it at the first that differs. */
final class Refresh {
    private Refresh() {}

    /**
     * Brings {@code top} up to date. The walk is a loop, and each node on its path keeps the way back in its cursor.
     * Marks are cleared on the way down, so that a write made meanwhile marks again.
     */
    static void run(Node top) {
        Node node = top;
        Link back = null;
        try {
            boolean dirty = open(node);
            Node trigger = null;
            Link link = node.firstSource;
            while (true) {
                while (!dirty && link != null) {
                    Node source = link.source;
                    if (source.is(Node.BUSY)) {
                        // Only a run can tell whether this is still a cycle.
                        dirty = true;
                    } else if (source.mayBeStale()) {
                        dirty = open(source);
                        source.cursor = link;
                        back = link;
                        node = source;
                        link = source.firstSource;
                    } else if (link.differs()) {
                        dirty = true;
                        trigger = source;
                    } else {
                        link = link.nextSource;
                    }
                }
                if (dirty) {
                    node.run(trigger);
                } else {
                    node.cursor = null;
                    node.flags &= ~Node.BUSY;
                }
                if (back == null) {
                    return;
                }
                link = back;
                node = link.target;
                back = node == top ? null : node.cursor;
                dirty = link.differs();
                trigger = dirty ? link.source : null;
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
        }
    }

    /** Starts the check of a node, and returns whether it must run in any case. */
    private static boolean open(Node node) {
        int flags = node.flags;
        node.flags = (flags & ~(Node.STALE | Node.NOTIFIED | Node.DIRTY)) | Node.BUSY;
        node.checkedAt = node.graph.writes;
        return (flags & Node.DIRTY) != 0;
    }
}
