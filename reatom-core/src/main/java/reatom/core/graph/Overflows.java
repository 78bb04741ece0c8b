package reatom.core.graph;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finishes the work that a stack overflow has cut short, when the next batch ends. That work is running an effect,
 * marking dependants, or telling a node that it was connected or disconnected.
 *
 * <p>The code that catches an overflow has no stack left to call anything, not even a constructor. So it notes the node
 * in an array:
 *
 * <pre>{@code
 * graph.unfinished = new Object[] {node, graph.unfinished};
 * }</pre>
 */
final class Overflows {
    private Overflows() {}

    /** Works through the noted nodes. Each step is safe to repeat, so another overflow in here does no harm. */
    static void finish(Graph graph) {
        for (@Nullable Object[] entry = graph.unfinished; entry != null; entry = graph.unfinished) {
            Node node = (Node) requireNonNull(entry[0]);
            if (node instanceof Effect effect) {
                effect.enqueue();
            } else {
                markAgain(node);
                Connections.changed(node);
            }
            graph.unfinished = (Object[]) entry[1];
        }
    }

    /** Unlike {@link Marks}, this walk does not trust a mark to have been passed on. */
    private static void markAgain(Node source) {
        Set<Node> reached = new HashSet<>();
        Deque<Node> open = new ArrayDeque<>(List.of(source));
        while (!open.isEmpty()) {
            for (Link link = open.pop().firstTarget; link != null; link = link.nextTarget) {
                Node target = link.target;
                if (target instanceof Effect) {
                    Marks.markNode(target);
                } else if (reached.add(target)) {
                    target.flags |= Node.STALE | Node.NOTIFIED;
                    open.push(target);
                }
            }
        }
    }
}
