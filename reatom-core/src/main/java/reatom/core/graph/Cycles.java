package reatom.core.graph;

import java.lang.ref.WeakReference;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Handles computeds that reach themselves. The read that closes a cycle is linked like any other, so that the reader
 * recovers when the cycle is gone. Such links can keep each other connected, which is undone here.
 */
final class Cycles {
    /** What a link has seen when its source had no value to give. */
    static final Object UNREAD = new Object();

    private final List<WeakReference<Link>> closingLinks = new ArrayList<>();

    /** Records a read of a busy node, and returns the error for the reader. */
    RuntimeException found(Node busy) {
        Node reader = busy.graph.running;
        Link before = reader == null ? null : reader.cursor;
        if (reader != null && reader != busy) {
            Links.track(busy);
            Link link = reader.cursor;
            if (link != null && link != before) {
                link.seen = UNREAD;
                remember(link);
            }
        }
        return busy.graph.cycleError(busy);
    }

    void remember(Link closing) {
        closingLinks.removeIf(known -> known.get() == closing || !isClosing(known.get()));
        closingLinks.add(new WeakReference<>(closing));
    }

    /** Disconnects the cycles that no effect observes any more. */
    void disconnectOrphans() {
        if (closingLinks.isEmpty()) {
            return;
        }
        closingLinks.removeIf(known -> !isClosing(known.get()));
        for (boolean again = true; again; ) {
            again = false;
            for (WeakReference<Link> known : closingLinks) {
                Link link = known.get();
                if (link != null && link.previousTarget != null) {
                    for (Node orphan : unobservedDependants(link.source)) {
                        again = true;
                        if (orphan.firstSource != null) {
                            Links.disconnect(orphan.firstSource);
                        }
                    }
                }
            }
        }
    }

    private static boolean isClosing(@Nullable Link link) {
        return link != null && link.seen == UNREAD;
    }

    /** Returns a node and all that depends on it, or nothing if an effect is among them. */
    private static Set<Node> unobservedDependants(Node start) {
        Set<Node> reached = new HashSet<>(List.of(start));
        Deque<Node> open = new ArrayDeque<>(reached);
        while (!open.isEmpty()) {
            for (Link link = open.pop().firstTarget; link != null; link = link.nextTarget) {
                if (link.target.is(Node.EFFECT)) {
                    return Set.of();
                }
                if (reached.add(link.target)) {
                    open.push(link.target);
                }
            }
        }
        return reached;
    }
}
