package reatom.core.graph;

import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * A batch that waits for a nested event loop, such as a modal dialog's. It was committed, and its lock released. Nothing
 * announces the loop's end either, so the batch is resumed by the thread's next call into the engine from outside the
 * loop, or when the suspended code returns.
 */
final class Suspension {
    private final Graph graph;
    private final BooleanSupplier insideLoop;
    private final boolean wasActive;
    private final SavedRun running;
    private final @Nullable Object cause;
    private final @Nullable Graph threadGraph;
    private final @Nullable ScopeState threadScope;
    private final @Nullable Object threadCause;
    private final @Nullable Suspension outer;

    private Suspension(ThreadState thread, Graph graph, BooleanSupplier insideLoop) {
        this.graph = graph;
        this.insideLoop = insideLoop;
        this.wasActive = graph.isActive();
        this.running = SavedRun.detach(graph);
        this.cause = graph.cause;
        this.threadGraph = thread.bound;
        this.threadScope = thread.scope;
        this.threadCause = thread.cause;
        this.outer = thread.suspension;
    }

    /** Commits and releases a context that the thread holds. Returns false, with an error, where that cannot be done. */
    static boolean begin(ThreadState thread, Graph graph, EffectThread dispatcher) {
        if (graph.transaction != null || graph.computing > 0) {
            refuse(graph);
            return false;
        }
        thread.suspension = new Suspension(thread, graph, dispatcher.nestedLoop());
        thread.bound = graph;
        thread.scope = null;
        thread.cause = null;
        graph.away = null;
        graph.active = Thread.currentThread();
        try {
            graph.settleAndUnlock();
        } finally {
            thread.bound = null;
        }
        return true;
    }

    private static void refuse(Graph graph) {
        Transaction transaction = graph.transaction;
        Node host = graph.host();
        IllegalStateException error = new IllegalStateException(
                "A nested event loop, such as that of showAndWait, was started inside "
                        + (transaction != null ? "a transaction" : "a computed")
                        + (host == null ? "" : " (in " + host.name() + ")")
                        + ", which cannot be committed half way. Show the dialog from an action or an effect, outside any transaction");
        if (transaction != null) {
            transaction.doom(error);
        } else {
            ThreadState.get().<@Nullable Void>callIn(graph, Graph.returningNull(() -> graph.report(error)));
        }
    }

    boolean isOver() {
        return !insideLoop.getAsBoolean();
    }

    void end(ThreadState thread) {
        graph.lock();
        if (wasActive) {
            graph.active = Thread.currentThread();
        } else {
            graph.away = Thread.currentThread();
        }
        running.restore(graph);
        graph.cause = cause;
        thread.bound = threadGraph;
        thread.scope = threadScope;
        thread.cause = threadCause;
        thread.suspension = outer;
        graph.scheduler.watchForNestedLoop();
    }
}
