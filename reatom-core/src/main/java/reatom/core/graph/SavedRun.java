package reatom.core.graph;

import org.jspecify.annotations.Nullable;

/** A saved copy of what a context is running. */
record SavedRun(
        @Nullable Node node,
        long run,
        @Nullable ScopeState scope,
        @Nullable Node scopeHost,
        @Nullable Node action,
        @Nullable Node actionHost) {

    /** Leaves the context running nothing, and returns what it was running. */
    static SavedRun detach(Graph graph) {
        SavedRun saved =
                new SavedRun(graph.running, graph.run, graph.scope, graph.scopeHost, graph.action, graph.actionHost);
        graph.running = null;
        graph.run = 0;
        graph.scope = null;
        graph.scopeHost = null;
        graph.action = null;
        graph.actionHost = null;
        return saved;
    }

    void restore(Graph graph) {
        graph.running = node;
        graph.run = run;
        graph.scope = scope;
        graph.scopeHost = scopeHost;
        graph.action = action;
        graph.actionHost = actionHost;
    }
}
