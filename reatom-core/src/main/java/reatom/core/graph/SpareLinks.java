package reatom.core.graph;

import org.jspecify.annotations.Nullable;

/** A few links that runs have dropped, kept so that a node that switches between sources allocates nothing. */
final class SpareLinks {
    private static final int LIMIT = 64;

    /** What a spare link points at, so that it keeps nothing alive. */
    private final Node nowhere;

    /** The others follow through {@link Link#nextSource}. */
    private @Nullable Link first;

    private int size;

    SpareLinks(Graph graph) {
        this.nowhere = new Node(graph, Effect.NO_UNIT, null, 0);
    }

    Link take(Node source, Node target) {
        Link link = first;
        if (link == null) {
            return new Link(source, target);
        }
        first = link.nextSource;
        size--;
        link.nextSource = null;
        link.source = source;
        link.target = target;
        return link;
    }

    /** Keeps {@code dropped} and the links after it, which are in no list any more, as far as there is room. */
    void keep(Link dropped) {
        for (Link link = dropped; link != null && size < LIMIT; size++) {
            Link next = link.nextSource;
            link.source = nowhere;
            link.target = nowhere;
            link.seen = null;
            link.nextSource = first;
            first = link;
            link = next;
        }
    }
}
