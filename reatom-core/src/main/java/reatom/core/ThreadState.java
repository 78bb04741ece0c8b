package reatom.core;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A thread's current context, and its scope and cause while it does not hold that context. */
final class ThreadState {
    private static final ThreadLocal<ThreadState> CURRENT = ThreadLocal.withInitial(ThreadState::new);
    private static final Graph BUILT_IN = new Graph(false);

    /** The contexts that were made the default and not yet withdrawn; the newest counts. */
    private static final Chain<Graph> REPLACEMENTS = new Chain<>();

    private static volatile Graph defaultGraph = BUILT_IN;

    final Thread thread = Thread.currentThread();

    /** Null stands for the default context. */
    @Nullable
    Graph bound;

    @Nullable
    Scope scope;

    @Nullable
    Cause cause;

    /** The innermost batch that waits for a nested event loop. */
    @Nullable
    Suspension suspension;

    private ThreadState() {}

    static ThreadState get() {
        ThreadState state = CURRENT.get();
        while (state.suspension != null && !state.graph().isActive() && state.suspension.isOver()) {
            state.suspension.end(state);
        }
        return state;
    }

    static Disposable replaceDefault(Graph graph) {
        Disposable replacement = REPLACEMENTS.add(graph);
        chooseDefault();
        return () -> {
            replacement.dispose();
            chooseDefault();
        };
    }

    private static synchronized void chooseDefault() {
        List<Graph> replacements = REPLACEMENTS.items();
        defaultGraph = replacements.isEmpty() ? BUILT_IN : replacements.get(replacements.size() - 1);
    }

    Graph graph() {
        return bound != null ? bound : defaultGraph;
    }

    boolean holds(Graph graph) {
        return graph.isActive() || graph.away == Thread.currentThread();
    }

    Scope currentScope() {
        Graph graph = graph();
        if (graph.isActive()) {
            return graph.currentScope();
        }
        return scope != null ? scope : graph.root;
    }

    @Nullable
    Cause currentCause() {
        Graph graph = graph();
        return graph.isActive() ? graph.cause : cause;
    }

    /** Ends the suspensions up to that of {@code graph}: its code has returned, so their loops are over. */
    void resume(Graph graph) {
        while (suspension != null && !graph.isActive()) {
            suspension.end(this);
        }
    }

    /** Runs {@code body} with {@code graph} as the current context. */
    <T extends @Nullable Object> T callIn(Graph graph, Supplier<T> body) {
        Graph outer = graph();
        Graph outerBound = bound;
        Scope outerScope = scope;
        Cause outerCause = cause;
        Suspension outerSuspension = suspension;
        boolean leftOuter = outer != graph && outer.isActive();
        boolean cameBack = outer != graph && graph.away == Thread.currentThread();
        bound = graph;
        if (outer != graph) {
            scope = null;
            cause = null;
        }
        swap(leftOuter ? outer : null, cameBack ? graph : null);
        try {
            return body.get();
        } finally {
            resumeDownTo(outerSuspension);
            swap(cameBack ? graph : null, leftOuter ? outer : null);
            bound = outerBound;
            scope = outerScope;
            cause = outerCause;
        }
    }

    /** Runs {@code body} in a scope of the current context. Only for use inside {@link #callIn}, which restores this object. */
    <T extends @Nullable Object> T callInScope(Scope inner, Supplier<T> body) {
        Graph graph = inner.graph;
        if (!graph.isActive()) {
            scope = inner;
            return body.get();
        }
        Scope outer = graph.scope;
        Node outerHost = graph.scopeHost;
        graph.scope = inner;
        graph.scopeHost = graph.running;
        try {
            return body.get();
        } finally {
            graph.regain();
            graph.scope = outer;
            graph.scopeHost = outerHost;
        }
    }

    /** Like {@link #callInScope}, for a cause. */
    <T extends @Nullable Object> T callWithCause(Cause inner, Supplier<T> body) {
        Graph graph = graph();
        if (!graph.isActive()) {
            cause = inner;
            return body.get();
        }
        Cause outer = graph.cause;
        graph.cause = inner;
        try {
            return body.get();
        } finally {
            graph.regain();
            graph.cause = outer;
        }
    }

    private void resumeDownTo(@Nullable Suspension outer) {
        while (suspension != null && suspension != outer) {
            suspension.end(this);
        }
    }

    /** Keeps at most one held context active, so that a nested read can trust the first node that it finds active. */
    private static void swap(@Nullable Graph leaving, @Nullable Graph entering) {
        if (leaving != null) {
            leaving.away = leaving.active;
            leaving.active = null;
        }
        if (entering != null) {
            entering.active = entering.away;
            entering.away = null;
        }
    }
}
