package reatom.core.graph;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The batches of a thread that waits in a nested event loop, such as a modal dialog's. They were committed, and their locks
 * released. Nothing announces the loop's end, so they are resumed by the thread's next call into the engine from outside
 * the loop, or when the suspended code returns.
 */
public final class SuspendedBatches {
    private final List<Hold> holds;
    private final BooleanSupplier insideLoop;
    private final @Nullable Graph threadGraph;
    private final @Nullable ScopeState threadScope;
    private final @Nullable Object threadCause;
    private final @Nullable SuspendedBatches outer;

    /** Sets aside what {@code thread} is running. The contexts are still locked afterwards. */
    SuspendedBatches(ThreadState thread, List<Graph> held, BooleanSupplier insideLoop) {
        this.holds = held.stream().map(Hold::setAside).toList();
        this.insideLoop = insideLoop;
        this.threadGraph = thread.bound;
        this.threadScope = thread.scope;
        this.threadCause = thread.cause;
        this.outer = thread.suspension;
        thread.bound = null;
        thread.scope = null;
        thread.cause = null;
    }

    /** Runs {@code body} in {@code graph}, with the calling thread's batches suspended. */
    public static <T extends @Nullable Object> T around(ThreadState thread, Graph graph, Supplier<T> body) {
        List<Graph> held = thread.held();
        for (Graph each : held) {
            if (!canCommit(each)) {
                throw refusal(each, "Context.unlocked was called");
            }
        }
        SuspendedBatches before = thread.suspension;
        try {
            if (!held.isEmpty()) {
                begin(thread, held, () -> true);
            }
            return thread.callIn(graph, body);
        } finally {
            thread.resumeDownTo(before);
        }
    }

    /** Suspends a thread that is in a loop and holds {@code graph}. Returns false, with an error, where that cannot be done. */
    static boolean beginInLoop(ThreadState thread, Graph graph, EffectThread dispatcher) {
        List<Graph> held = Stream.concat(thread.held().stream(), Stream.of(graph))
                .distinct()
                .toList();
        for (Graph each : held) {
            if (!canCommit(each)) {
                RuntimeException error = refusal(each, "A nested event loop, such as that of showAndWait, was started");
                if (each.transaction != null) {
                    each.transaction.doom(error);
                } else {
                    thread.<@Nullable Void>callIn(each, Graph.returningNull(() -> each.report(error)));
                }
                return false;
            }
        }
        begin(thread, held, dispatcher.nestedLoop());
        return true;
    }

    static boolean canCommit(Graph graph) {
        return graph.transaction == null && graph.computing == 0;
    }

    private static void begin(ThreadState thread, List<Graph> held, BooleanSupplier insideLoop) {
        thread.suspension = new SuspendedBatches(thread, held, insideLoop);
        commit(thread, held);
    }

    /** Ends the batches of contexts that were set aside and that {@code thread} holds, innermost first. */
    static void commit(ThreadState thread, List<Graph> held) {
        if (!held.isEmpty()) {
            Graph graph = held.get(held.size() - 1);
            thread.bound = graph;
            graph.away = false;
            try {
                graph.settleAndUnlock();
            } finally {
                thread.bound = null;
                commit(thread, held.subList(0, held.size() - 1));
            }
        }
    }

    private static RuntimeException refusal(Graph graph, String event) {
        Node host = graph.host();
        return new IllegalStateException(
                event + " inside "
                        + (graph.transaction != null ? "a transaction" : "a computed")
                        + (host == null ? "" : " (in " + host.name() + ")")
                        + ", which cannot be committed half way. Show the dialog from an action or an effect, outside any transaction");
    }

    boolean isOver() {
        return !insideLoop.getAsBoolean();
    }

    void end(ThreadState thread) {
        holds.forEach(hold -> hold.resume(thread));
        thread.bound = threadGraph;
        thread.scope = threadScope;
        thread.cause = threadCause;
        thread.suspension = outer;
        holds.forEach(hold -> hold.graph.scheduler.watchForNestedLoop());
    }

    /** What one context was running. */
    private record Hold(
            Graph graph,
            boolean away,
            SavedRun run,
            @Nullable Object cause) {

        static Hold setAside(Graph graph) {
            Hold hold = new Hold(graph, graph.away, SavedRun.detach(graph), graph.cause);
            graph.delivering = null;
            graph.away = true;
            return hold;
        }

        void resume(ThreadState thread) {
            graph.lock();
            graph.lastHolder = thread;
            graph.away = away;
            graph.cause = cause;
            run.restore(graph);
        }
    }
}
