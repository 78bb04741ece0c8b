package reatom.core.graph;

import org.jspecify.annotations.Nullable;

/** Ends the outermost batch: runs the hooks, then runs the effects or hands them to the dispatcher. */
public final class Scheduler {

    public final EffectQueue hooks = new EffectQueue();
    public final EffectQueue effects = new EffectQueue();
    public volatile @Nullable EffectThread dispatcher;

    private final Graph graph;
    private final Runnable postedTask = this::runPosted;

    /** The dispatcher that has {@link #postedTask} in its queue, if any. */
    private @Nullable EffectThread postedTo;

    Scheduler(Graph graph) {
        this.graph = graph;
    }

    void settle() {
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

    /**
     * Called before user code runs. Nothing announces a nested event loop, but it will run a posted task, which then finds
     * the context held by its own thread.
     */
    void watchForNestedLoop() {
        EffectThread target = dispatcher;
        if (target != null && postedTo != target && target.isEventThread()) {
            post(target);
        }
    }

    private void post(EffectThread target) {
        if (postedTo != target) {
            target.post(postedTask);
            postedTo = target;
        }
    }

    private void runPosted() {
        ThreadState thread = ThreadState.get();
        EffectThread target = dispatcher;
        if (thread.holds(graph)) {
            postedTo = null;
            if (target == null || !target.isEventThread() || !Suspension.begin(thread, graph, target)) {
                return;
            }
        }
        // Leaving the context runs the effects. To enter it as a batch would post again, for ever.
        graph.<@Nullable Void>inspect(Graph.returningNull(() -> postedTo = null));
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
            if (queue == effects && !hooks.isEmpty()) {
                drain(hooks);
            }
        }
    }
}
