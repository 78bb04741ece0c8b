package reatom.core;

import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Ends the outermost batch: runs the hooks, then runs the effects or hands them to the dispatcher. */
final class Scheduler {
    private static final int MAX_ROUNDS = 100;
    private static final int MAX_NAMES = 10;

    final EffectQueue hooks = new EffectQueue();
    final EffectQueue effects = new EffectQueue();
    volatile @Nullable Dispatcher dispatcher;

    private final Graph graph;
    private final Runnable postedTask = this::runPosted;

    /** The dispatcher that has {@link #postedTask} in its queue, if any. */
    private @Nullable Dispatcher postedTo;

    Scheduler(Graph graph) {
        this.graph = graph;
    }

    void settle() {
        if (!hooks.isEmpty()) {
            watchForNestedLoop();
            drain(hooks);
        }
        if (!effects.isEmpty()) {
            Dispatcher target = dispatcher;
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
        Dispatcher target = dispatcher;
        if (target != null && postedTo != target && target.isEventThread()) {
            post(target);
        }
    }

    private void post(Dispatcher target) {
        if (postedTo != target) {
            target.post(postedTask);
            postedTo = target;
        }
    }

    private void runPosted() {
        ThreadState thread = ThreadState.get();
        Dispatcher target = dispatcher;
        if (thread.holds(graph)) {
            postedTo = null;
            if (target == null || !target.isEventThread() || !Suspension.begin(thread, graph, target)) {
                return;
            }
        }
        // Leaving the context runs the effects. To enter it as a batch would post again, for ever.
        graph.<@Nullable Void>inspect(Reatom.returningNull(() -> postedTo = null));
    }

    /** Drops what still waits, when the context closes. */
    void clear() {
        while (!effects.isEmpty()) {
            effects.take();
        }
        graph.calls.endBatch(false);
    }

    private void drain(EffectQueue queue) {
        int rounds = 0;
        while (!queue.isEmpty()) {
            if (queue.startRound() && ++rounds > MAX_ROUNDS) {
                stopLoop(queue);
                // What the error handler writes gets its turn, but it cannot start the loop again for ever.
                if (rounds > 2 * MAX_ROUNDS) {
                    return;
                }
                rounds = 2 * MAX_ROUNDS;
                finishRound(queue);
                continue;
            }
            takeTurn(queue);
        }
    }

    private void finishRound(EffectQueue queue) {
        queue.startRound();
        for (int left = queue.waiting().size(); left > 0 && !queue.isEmpty(); left--) {
            takeTurn(queue);
        }
    }

    private void takeTurn(EffectQueue queue) {
        queue.take().takeTurn();
        if (queue == effects && !hooks.isEmpty()) {
            drain(hooks);
        }
    }

    private void stopLoop(EffectQueue queue) {
        Set<String> names = new LinkedHashSet<>();
        while (!queue.isEmpty()) {
            Effect effect = queue.take();
            names.add(effect.name());
            for (Link link = effect.firstSource; link != null; link = link.nextSource) {
                if (link.source.is(Node.STALE) || link.source.version != link.version) {
                    names.add(link.source.name());
                }
            }
            effect.flags &= ~Node.NOTIFIED;
            Marks.rearm(effect);
        }
        graph.report(new IllegalStateException(
                "Updates did not settle after " + MAX_ROUNDS + " rounds. These keep changing each other: "
                        + names.stream().limit(MAX_NAMES).collect(Collectors.joining(", "))));
    }
}
