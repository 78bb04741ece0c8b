package reatom.core.graph;

import org.jspecify.annotations.Nullable;

/**
 * The second step of an update, which ends the outermost batch. It publishes the batch's writes and runs the hooks.
 * Then it runs the effects, or hands them to the dispatcher.
 *
 * <p>It publishes again after each hook and each effect. So a thread that the next hook or effect starts sees all the
 * writes that came before.
 */
public final class Scheduler {

    public final EffectQueue hooks = new EffectQueue();
    public final EffectQueue effects = new EffectQueue();

    private final Graph graph;

    Scheduler(Graph graph) {
        this.graph = graph;
    }

    void settle() {
        graph.publication.publish();
        graph.lock.runDeferred();
        if (!hooks.isEmpty()) {
            graph.lock.beforeUserCode();
            drain(hooks, false);
        }
        if (!effects.isEmpty() && graph.lock.claimEffects()) {
            drain(effects, false);
        }
        if (graph.calls.size != 0) {
            graph.calls.endBatch(!effects.isEmpty());
        }
    }

    /** Drops what still waits, when the context closes. */
    void clear() {
        while (!effects.isEmpty()) {
            effects.take();
        }
        graph.calls.endBatch(false);
    }

    private void drain(EffectQueue queue, boolean betweenEffects) {
        int round = 0;
        RoundLimit limit = null;
        while (!queue.isEmpty()) {
            if (queue.startRound() && ++round == RoundLimit.QUIET_ROUNDS) {
                limit = new RoundLimit();
            }
            Effect next = queue.take();
            try {
                if (betweenEffects && !effects.isEmpty() && Connections.endsConnection(next)) {
                    // One view may let go of a unit that the next one takes up.
                    effects.add(next);
                } else if (limit == null) {
                    next.takeTurn();
                } else {
                    limit.takeTurn(next, round);
                }
            } catch (StackOverflowError error) {
                graph.unfinished = new @Nullable Object[] {next, graph.unfinished};
                throw error;
            }
            graph.publication.publish();
            if (queue == effects && !hooks.isEmpty()) {
                drain(hooks, true);
            }
        }
    }
}
