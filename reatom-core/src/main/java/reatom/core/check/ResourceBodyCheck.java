package reatom.core.check;

import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;
import reatom.core.graph.Definition;
import reatom.core.graph.Graph;
import reatom.core.graph.Links;
import reatom.core.graph.Node;
import reatom.core.graph.QueuedCallback;
import reatom.core.graph.ScopeState;
import reatom.core.lock.ThreadState;

/**
 * Finds the atom that the work of a resource has read, and that then changes while the resource is shown and does not reload.
 *
 * <p>Work may want such a value as it is at that time, like the token that a client sends. So a read counts only in the class
 * that made the resource, outside {@code peek}, and of an atom that the work does not write.
 */
final class ResourceBodyCheck {
    private static final int MAX_SOURCES = 64;

    /** For each atom, the resources whose work has read it, and where. Guarded by the class. */
    private static final Map<Node, Map<Node, Place>> READS = new WeakHashMap<>();

    private ResourceBodyCheck() {}

    static void read(Node node) {
        Node resource = resourceAtWork(node.graph);
        CheckedUnit made = resource == null ? null : CheckedUnit.of(resource);
        if (resource == null || made == null || !made.site.makesResource()) {
            return;
        }
        UsersCall read = UsersCall.current();
        if (read == null || !read.method().equals("get") || !read.isBeside(made.site) || UsersCall.isInside("peek")) {
            return;
        }
        List<Node> behind = node.graph.isActive() ? Links.currentClosure(node, MAX_SOURCES) : null;
        synchronized (ResourceBodyCheck.class) {
            for (Node atom : behind != null ? behind : List.of(node)) {
                READS.computeIfAbsent(atom, key -> new WeakHashMap<>()).put(resource, read.place());
            }
        }
    }

    static void changed(Node atom) {
        Map<Node, Place> readers;
        synchronized (ResourceBodyCheck.class) {
            readers = READS.remove(atom);
        }
        if (readers == null) {
            return;
        }
        Graph graph = atom.graph;
        Node writer = resourceAtWork(graph);
        readers.forEach((resource, place) -> {
            if (resource != writer && resource.isConnected()) {
                Object run = resource.lastGoodValue();
                // After the other effects, any of which may reload the resource.
                QueuedCallback.schedule(graph, graph.scheduler.effects, () -> judge(atom, resource, run, place), true);
            }
        });
    }

    private static void judge(Node atom, Node resource, @Nullable Object run, Place place) {
        if (resource.isConnected() && !resource.mayBeStale() && resource.lastGoodValue() == run) {
            Checks.report(
                    Mistake.READ_IN_RESOURCE_BODY,
                    place,
                    "The work of a resource read " + atom.name() + " at " + place
                            + ". That atom has changed, but the resource did not reload: it follows only its argument.",
                    "Pass the atom as the argument, as in resource(page, number -> load(number))."
                            + " If no reload is wanted, read it with peek(page).");
        }
    }

    private static @Nullable Node resourceAtWork(Graph graph) {
        Object entered = graph.isActive() ? graph.enteredScope() : ThreadState.ofCaller().scope;
        for (ScopeState scope = (ScopeState) entered; scope != null; scope = scope.parent) {
            if (scope.owner instanceof ResourceRun run) {
                return run.origin() instanceof Definition unit ? unit.findNode(graph) : null;
            }
        }
        return null;
    }
}
