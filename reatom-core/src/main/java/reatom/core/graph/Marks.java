package reatom.core.graph;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The first step of an update, which pushes marks outwards from a write. It marks each connected dependant as stale,
 * and queues the effects among them. It runs no user code.
 */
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

    /**
     * Marks all that depends on {@code source}. Like the walks in {@link Links}, this walk calls no method on its
     * usual path, so a stack overflow can hardly stop it half way.
     */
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

    /**
     * Clears {@code NOTIFIED} on the stale sources of a node that was notified but has not brought them up to date.
     * Otherwise the marks of the next write would stop at those sources, and never reach the node.
     */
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
