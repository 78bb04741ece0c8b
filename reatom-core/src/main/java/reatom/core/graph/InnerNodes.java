package reatom.core.graph;

/** What a query asks about the computeds that it is made of. The caller holds their context. */
public final class InnerNodes {
    private InnerNodes() {}

    /**
     * Returns the node of a new computed that only the state of one context refers to. It is dropped with that state, so the
     * context need not keep a reference by which to release it.
     */
    public static Node nodeOf(Definition computed, Graph graph) {
        if (computed.node == null) {
            computed.node = computed.createNode(graph);
        }
        return computed.nodeIn(graph);
    }

    /** Brings a computed up to date, untracked, and returns whether it has a value. What it threw waits for its reader. */
    public static boolean evaluate(Node node) {
        if (node.mayBeStale()) {
            Refresh.run(node);
        }
        return node.hasValue();
    }

    /**
     * Runs a computed again, and marks none of its dependants: it must return the value that it has. If it throws, so does
     * this call, and the running derivation then depends on it.
     */
    public static void rerun(Node node) {
        node.flags |= Node.DIRTY;
        if (!evaluate(node)) {
            node.read();
        }
    }

    /** Returns whether what happens now may be rolled back. */
    public static boolean isInTransaction(Graph graph) {
        return graph.transaction != null;
    }

    /** Returns how many sources the last run of a computed read, but no more than {@code limit}. */
    public static int countSources(Node node, int limit) {
        int count = 0;
        for (Link link = node.firstSource; link != null && count < limit; link = link.nextSource) {
            count++;
        }
        return count;
    }

    /** Returns the number of the newest {@linkplain InPlaceChanges change in place} in the context, or 0. */
    public static long lastMutation(Graph graph) {
        return graph.mutations;
    }

    /** Returns whether the last value of a computed may have been changed in place after change {@code since}. It runs nothing. */
    public static boolean isMutatedAfter(Node node, long since) {
        return InPlaceChanges.mayReach(node, since);
    }

    /** Returns the number of the newest change in place that the value of a current computed may hold, or 0. */
    public static long lastMutation(Node node) {
        return node.extras == null ? 0 : node.extras.mutation;
    }
}
