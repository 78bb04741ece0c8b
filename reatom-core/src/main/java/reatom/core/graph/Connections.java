package reatom.core.graph;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import reatom.core.lock.StackRoom;

/** Runs connect hooks, and ends a computed's run when it disconnects. Both wait for the batch's end, to see the net change. */
public final class Connections {
    private Connections() {}

    /** Notes that a node gained its first subscriber or lost its last. */
    static void changed(Node node) {
        UnitExtensions traits = node.unit.traits;
        OptionalNodeState extras = node.extras;
        if ((traits != null && !traits.connectHooks.isEmpty())
                || (extras != null && (extras.scope != null || extras.connections != null))) {
            schedule(node);
        }
    }

    /** Ends a removed hook wherever the unit is connected. */
    public static void hookRemoved(Definition unit) {
        unit.allNodes().forEach(node -> node.graph.lock.ifOpen(() -> review(node)));
    }

    /** Runs an added hook wherever the unit is connected. That is part of defining, so it waits for no lock. */
    public static void hookAdded(Definition unit) {
        unit.allNodes().forEach(node -> node.graph.lock.runWithoutWaiting(() -> review(node)));
    }

    private static void review(Node node) {
        if (node.firstTarget != null) {
            schedule(node);
        }
    }

    private static void schedule(Node node) {
        Graph graph = node.graph;
        QueuedCallback callback =
                new QueuedCallback(graph, graph.scheduler.hooks, () -> apply(node), node, graph.cause, false);
        callback.reviews = node;
        callback.enqueue();
    }

    /** Returns whether {@code waiting} would end the work of a node that has lost its last subscriber. */
    static boolean endsConnection(Effect waiting) {
        return waiting instanceof QueuedCallback callback
                && callback.reviews != null
                && callback.reviews.firstTarget == null;
    }

    private static void apply(Node node) {
        StackRoom.require();
        UnitExtensions traits = node.unit.traits;
        List<Runnable> wanted = traits == null || node.firstTarget == null ? List.of() : traits.connectHooks.items();
        OptionalNodeState extras = node.extras();
        if (node.firstTarget == null && node.hasScope()) {
            node.invalidate();
            node.endScope("it disconnected");
        }
        if (extras.connections == null) {
            extras.connections = new LinkedHashMap<>();
        }
        Map<Runnable, ScopeState> started = extras.connections;
        for (Runnable hook : List.copyOf(started.keySet())) {
            ScopeState scope = wanted.contains(hook) ? null : started.remove(hook);
            if (scope != null) {
                scope.end("it disconnected");
            }
        }
        for (Runnable hook : wanted) {
            if (!started.containsKey(hook)) {
                ScopeState scope = node.graph.root.child(node.name());
                started.put(hook, scope);
                node.graph.runReporting(() -> scope.<@Nullable Void>call(Graph.returningNull(hook)));
            }
        }
        if (started.isEmpty()) {
            extras.connections = null;
        }
    }
}
