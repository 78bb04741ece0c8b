package reatom.core.graph;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Marks what may have changed and queues the effects. This is the push half of an update, and runs no user code. */
final class Marks {
    private Marks() {}

    static void markNode(Node node) {
        if (!node.is(Node.NOTIFIED)) {
            if (node instanceof Effect effect) {
                effect.enqueue();
            } else {
                markTargets(node);
            }
            node.flags |= Node.STALE | Node.NOTIFIED;
        }
    }

    /** Marks all that depends on {@code source}. Like the walks in {@link Links}, it makes no calls on its usual path. */
    static void markTargets(Node source) {
        Graph graph = source.graph;
        try {
            walk(graph, source);
        } catch (StackOverflowError error) {
            graph.unfinished = new @Nullable Object[] {source, graph.unfinished};
            throw error;
        }
    }

    private static void walk(Graph graph, Node source) {
        // The siblings to come back to: the newest is kept here, and only older ones go on the stack.
        Link sibling = null;
        int depth = 0;
        Link link = source.firstTarget;
        while (link != null) {
            Node target = link.target;
            Link next = link.nextTarget;
            int flags = target.flags;
            if ((flags & Node.NOTIFIED) == 0) {
                if ((flags & Node.EFFECT) != 0) {
                    Effect effect = (Effect) target;
                    EffectQueue queue = effect.queue;
                    (queue.end < queue.items.length ? queue.items : queue.grow())[queue.end++] = effect;
                } else {
                    if (next != null) {
                        if (sibling != null) {
                            (depth < graph.stack.length ? graph.stack : graph.growStack())[depth++] = sibling;
                        }
                        sibling = next;
                    }
                    next = target.firstTarget;
                }
                target.flags = flags | Node.STALE | Node.NOTIFIED;
            }
            if (next == null) {
                next = sibling;
                sibling = null;
                if (next == null && depth > 0) {
                    next = graph.stack[--depth];
                    graph.stack[depth] = null;
                }
            }
            link = next;
        }
    }

    /** Lets the next write reach a node again that was notified, but did not bring its sources up to date. */
    static void rearm(Node node) {
        Set<Node> reached = new HashSet<>();
        Deque<Node> open = new ArrayDeque<>(List.of(node));
        while (!open.isEmpty()) {
            for (Link link = open.pop().firstSource; link != null; link = link.nextSource) {
                // A check that an overflow has ended leaves notified sources behind others that are only stale.
                if (link.source.is(Node.STALE | Node.DIRTY) && reached.add(link.source)) {
                    link.source.flags &= ~Node.NOTIFIED;
                    open.push(link.source);
                }
            }
        }
    }
}
