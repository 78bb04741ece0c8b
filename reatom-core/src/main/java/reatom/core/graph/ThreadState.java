package reatom.core.graph;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A thread's current context, and its scope and cause while it does not hold that context. */
public final class ThreadState {
    private static final ThreadLocal<ThreadState> CURRENT = ThreadLocal.withInitial(ThreadState::new);

    /** The contexts that were made the default and not yet withdrawn. The first is the built-in one; the newest counts. */
    private static final CopyOnWriteList<Graph> DEFAULTS = new CopyOnWriteList<>();

    private static volatile @Nullable Graph defaultGraph;

    final Thread thread = Thread.currentThread();

    /** Null stands for the default context. */
    @Nullable
    Graph bound;

    @Nullable
    ScopeState scope;

    @Nullable
    Object cause;

    /** The innermost batch that waits for a nested event loop. */
    @Nullable
    SuspendedBatches suspension;

    /** The contexts that this thread held when it stepped into another, outermost first. */
    final List<Graph> left = new ArrayList<>();

    private ThreadState() {}

    /** Returns the calling thread's state, and resumes its batches whose nested loops have ended. */
    public static ThreadState get() {
        return CURRENT.get().catchUp();
    }

    /** Like {@link #get}, for a call from outside the engine, which may be an event of a loop that nobody has noticed yet. */
    public ThreadState forCaller() {
        catchUp();
        if (graph().onEventThread || !left.isEmpty()) {
            NestedLoopDetector.notice(this);
        }
        return this;
    }

    private ThreadState catchUp() {
        NativeDialogSuspender.await();
        while (suspension != null && !graph().isActive() && suspension.isOver()) {
            suspension.end(this);
        }
        return this;
    }

    /** The contexts that this thread holds, outermost first. */
    List<Graph> held() {
        return Stream.concat(left.stream(), Stream.of(graph()))
                .distinct()
                .filter(this::holds)
                .toList();
    }

    /** Makes {@code graph} the default context, and returns what withdraws it. */
    public static Runnable replaceDefault(Graph graph) {
        Runnable withdraw = DEFAULTS.add(graph);
        chooseDefault();
        return () -> {
            withdraw.run();
            chooseDefault();
        };
    }

    private static synchronized void chooseDefault() {
        List<Graph> defaults = DEFAULTS.items();
        defaultGraph = defaults.get(defaults.size() - 1);
    }

    public Graph graph() {
        return bound != null ? bound : requireNonNull(defaultGraph);
    }

    public boolean holds(Graph graph) {
        return graph.holder() == thread;
    }

    public ScopeState currentScope() {
        Graph graph = graph();
        if (graph.isActive()) {
            return graph.currentScope();
        }
        return scope != null ? scope : graph.root;
    }

    public @Nullable Object currentCause() {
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
    public <T extends @Nullable Object> T callIn(Graph graph, Supplier<T> body) {
        Graph outer = graph();
        Graph outerBound = bound;
        ScopeState outerScope = scope;
        Object outerCause = cause;
        SuspendedBatches outerSuspension = suspension;
        boolean leftOuter = outer != graph && outer.isActive();
        boolean cameBack = outer != graph && holds(graph);
        if (leftOuter) {
            left.add(outer);
        }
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
            if (leftOuter) {
                left.remove(left.size() - 1);
            }
            bound = outerBound;
            scope = outerScope;
            cause = outerCause;
        }
    }

    /** Runs {@code body} in a scope of the current context. Only for use inside {@link #callIn}, which restores this object. */
    <T extends @Nullable Object> T callInScope(ScopeState inner, Supplier<T> body) {
        Graph graph = inner.graph;
        if (!graph.isActive()) {
            scope = inner;
            return body.get();
        }
        ScopeState outer = graph.scope;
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
    public <T extends @Nullable Object> T callWithCause(Object inner, Supplier<T> body) {
        Graph graph = graph();
        if (!graph.isActive()) {
            cause = inner;
            return body.get();
        }
        Object outer = graph.cause;
        graph.cause = inner;
        try {
            return body.get();
        } finally {
            graph.regain();
            graph.cause = outer;
        }
    }

    void resumeDownTo(@Nullable SuspendedBatches outer) {
        NativeDialogSuspender.await();
        while (suspension != null && suspension != outer) {
            suspension.end(this);
        }
    }

    /** Keeps at most one held context active, so that a nested read can trust the first node that it finds active. */
    private static void swap(@Nullable Graph leaving, @Nullable Graph entering) {
        if (leaving != null) {
            leaving.away = true;
        }
        if (entering != null) {
            entering.away = false;
        }
    }
}
