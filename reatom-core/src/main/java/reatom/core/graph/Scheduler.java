package reatom.core.graph;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;

/**
 * Ends the outermost batch: publishes its writes, runs the hooks, then runs the effects or hands them to the dispatcher.
 * Each hook and effect is published in turn, so that a thread which it starts sees what led to it.
 */
public final class Scheduler {

    public final EffectQueue hooks = new EffectQueue();
    public final EffectQueue effects = new EffectQueue();
    public volatile @Nullable EffectThread dispatcher;

    private final Graph graph;
    private final Runnable postedTask = this::runPosted;

    /** The dispatcher that has {@link #postedTask} in its queue, if any. */
    private @Nullable EffectThread postedTo;

    /** Engine code from threads that must not wait for the lock. The flag is set after each addition. */
    private final Queue<Runnable> deferred = new ConcurrentLinkedQueue<>();

    volatile boolean hasDeferred;

    Scheduler(Graph graph) {
        this.graph = graph;
    }

    void settle() {
        graph.publication.publish();
        if (hasDeferred) {
            runDeferred();
        }
        if (!hooks.isEmpty()) {
            watchForNestedLoop();
            drain(hooks);
        }
        if (!effects.isEmpty()) {
            EffectThread target = dispatcher;
            if (target == null || target.canRunHere()) {
                watchForNestedLoop();
                drain(effects);
            } else {
                post(target);
            }
        }
        if (graph.calls.size != 0) {
            graph.calls.endBatch(!effects.isEmpty());
        }
    }

    /** Runs engine code with the context held, from any thread: now if it is free, or else when the holder's batch ends. */
    void runWithoutWaiting(Runnable code) {
        if (!graph.closed && !ThreadState.get().callIn(graph, () -> graph.tryBatch(code))) {
            deferred.add(code);
            hasDeferred = true;
        }
    }

    private void runDeferred() {
        hasDeferred = false;
        for (Runnable code = deferred.poll(); code != null; code = deferred.poll()) {
            code.run();
        }
    }

    /**
     * Called before user code runs. Nothing announces a nested event loop, but it will run a posted task, which then finds
     * the context held by its own thread.
     */
    void watchForNestedLoop() {
        EffectThread target = dispatcher;
        if (target != null && (postedTo != target || !graph.onEventThread) && target.isEventThread()) {
            if (!graph.onEventThread) {
                graph.onEventThread = true;
                graph.lastEntry = System.nanoTime();
            }
            post(target);
        }
    }

    private void post(EffectThread target) {
        if (postedTo != target) {
            target.post(postedTask);
            postedTo = target;
        }
    }

    /** Leaving the context runs the effects. To enter it as a batch would post again, for ever. */
    private void runPosted() {
        ThreadState thread = ThreadState.get();
        EffectThread target = dispatcher;
        if (thread.holds(graph)) {
            postedTo = null;
            if (target == null || !target.isEventThread() || !SuspendedBatches.beginInLoop(thread, graph, target)) {
                return;
            }
        }
        if (target == null || !target.isEventThread()) {
            graph.<@Nullable Void>inspect(Graph.returningNull(() -> postedTo = null));
            return;
        }
        // The window must go on painting, so the holder is asked to post this again when it is done.
        thread.<@Nullable Void>callIn(graph, Graph.returningNull(() -> {
            if (graph.lockOrCallBack(() -> target.post(postedTask)) && graph.adopt(thread)) {
                postedTo = null;
                graph.exit(true);
            }
        }));
    }

    /** Drops what still waits, when the context closes. */
    void clear() {
        while (!effects.isEmpty()) {
            effects.take();
        }
        graph.calls.endBatch(false);
    }

    private void drain(EffectQueue queue) {
        int round = 0;
        RoundLimit limit = null;
        while (!queue.isEmpty()) {
            if (queue.startRound() && ++round == RoundLimit.QUIET_ROUNDS) {
                limit = new RoundLimit();
            }
            if (limit == null) {
                queue.take().takeTurn();
            } else {
                limit.takeTurn(queue.take(), round);
            }
            graph.publication.publish();
            if (queue == effects && !hooks.isEmpty()) {
                drain(hooks);
            }
        }
    }
}
