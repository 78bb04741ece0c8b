package reatom.core.graph;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the edges in step with what each run reads, and connects and disconnects their sources.
 *
 * <p>The walks are loops that make no calls on their usual path. So depth costs no stack, and a stack overflow cannot
 * stop one half way.
 */
public final class Links {
    private Links() {}

    /** Returns what {@code node} read in its last run, in order. */
    public static Set<Node> sources(Node node) {
        Set<Node> sources = new LinkedHashSet<>();
        for (Link link = node.firstSource; link != null; link = link.nextSource) {
            sources.add(link.source);
        }
        return sources;
    }

    /** Returns the connected nodes that read {@code node}. */
    public static Set<Node> targets(Node node) {
        Set<Node> targets = new LinkedHashSet<>();
        for (Link link = node.firstTarget; link != null; link = link.nextTarget) {
            targets.add(link.target);
        }
        return targets;
    }

    /** Returns {@code top} and all that it derives from, or null if they are over {@code limit} or a read could run one of them. */
    public static @Nullable List<Node> currentClosure(Node top, int limit) {
        List<Node> nodes = new ArrayList<>(List.of(top));
        for (int i = 0; i < nodes.size(); i++) {
            Node node = nodes.get(i);
            if (node.is(Node.DIRTY | Node.BUSY | Node.FAILED) || !(node.unit instanceof ValueDefinition)) {
                return null;
            }
            for (Link link = node.firstSource; link != null; link = link.nextSource) {
                Node source = link.source;
                if (link.version != source.version || link.seen != source.value || nodes.size() > limit) {
                    return null;
                }
                if (!nodes.contains(source)) {
                    nodes.add(source);
                }
            }
        }
        return nodes;
    }

    /** Returns the first source that differs from what {@code node} read, which is why it runs. */
    public static @Nullable Node firstChanged(Node node) {
        for (Link link = node.firstSource; link != null; link = link.nextSource) {
            if (link.differs()) {
                return link.source;
            }
        }
        return null;
    }

    /** Returns the cause of the {@linkplain #firstChanged first changed} source, if it has one. */
    public static @Nullable Object causeOfChange(Node node) {
        Node source = firstChanged(node);
        return source == null || source.extras == null ? null : source.extras.cause;
    }

    /** Records that the running node read {@code source}. A run that reads what the last one did reuses its links. */
    static void track(Node source) {
        Graph graph = source.graph;
        long run = graph.run;
        Node reader = graph.running;
        if (run == 0 || source.readBy == run || reader == null) {
            return;
        }
        Link last = reader.cursor;
        Link link = last == null ? reader.firstSource : last.nextSource;
        if (link == null || link.source != source) {
            link = insert(source, reader);
        }
        // A nested run may overwrite readBy; the outer one then links the source twice, which does no harm.
        source.readBy = run;
        link.seen = source.value;
        link.version = source.version;
        reader.cursor = link;
    }

    /** Adds a link after the reader's cursor. */
    static Link insert(Node source, Node reader) {
        Link link = source.graph.spareLinks.take(source, reader);
        // Link the new sources before unlinking the old, so that a source in both never disconnects.
        if ((reader.flags & Node.DETACHED) == 0) {
            connect(link);
        }
        Link last = reader.cursor;
        if (last == null) {
            link.nextSource = reader.firstSource;
            reader.firstSource = link;
        } else {
            link.nextSource = last.nextSource;
            last.nextSource = link;
        }
        return link;
    }

    /** Ends a run: removes the links after the cursor, which it did not read. */
    static void dropUnread(Node reader) {
        Link last = reader.cursor;
        Link unread = last == null ? reader.firstSource : last.nextSource;
        if (unread != null) {
            drop(unread, last, reader);
        }
        reader.cursor = null;
    }

    private static void drop(Link unread, @Nullable Link last, Node reader) {
        disconnect(unread);
        if (last == null) {
            reader.firstSource = null;
        } else {
            last.nextSource = null;
        }
        reader.graph.spareLinks.keep(unread);
        reader.graph.cycles.disconnectOrphans();
    }

    /** Puts a new link in its source's list, and connects all that this makes observed. */
    private static void connect(Link first) {
        Graph graph = first.source.graph;
        int depth = 0;
        Link link = first;
        while (link != null) {
            Node source = link.source;
            Link next = link.nextSource;
            Link head = source.firstTarget;
            if (head != null && head.previousTarget != null) {
                Link tail = head.previousTarget;
                tail.nextTarget = link;
                link.previousTarget = tail;
                head.previousTarget = link;
            } else {
                source.firstTarget = link;
                link.previousTarget = link;
                if ((source.flags & Node.DETACHED) != 0) {
                    source.flags &= ~(Node.DETACHED | Node.NOTIFIED);
                    if (source.checkedAt != graph.writes) {
                        source.flags |= Node.STALE;
                    }
                    if (next != null) {
                        (depth < graph.stack.length ? graph.stack : graph.growStack())[depth++] = next;
                    }
                    next = source.firstSource;
                }
                if (source.unit.traits != null) {
                    try {
                        Connections.changed(source);
                    } catch (StackOverflowError walkMustGoOn) {
                        graph.unfinished = new @Nullable Object[] {source, graph.unfinished};
                    }
                }
            }
            if (next == null && depth > 0) {
                next = graph.stack[--depth];
                graph.stack[depth] = null;
            }
            link = next;
        }
    }

    /** Takes {@code first} and the links after it out of their sources' lists, and disconnects all that nobody observes then. */
    static void disconnect(Link first) {
        Graph graph = first.source.graph;
        int depth = 0;
        Link link = first;
        while (link != null) {
            Node source = link.source;
            Link next = link.nextSource;
            Link before = link.previousTarget;
            Link head = source.firstTarget;
            if (before != null && head != null) {
                Link after = link.nextTarget;
                (after != null ? after : head).previousTarget = before;
                if (link == head) {
                    source.firstTarget = after;
                } else {
                    before.nextTarget = after;
                }
                link.previousTarget = null;
                link.nextTarget = null;
                if (source.firstTarget == null) {
                    if ((source.flags & Node.DERIVED) != 0) {
                        source.flags |= Node.DETACHED;
                        source.checkedAt = graph.writes;
                        if (next != null) {
                            (depth < graph.stack.length ? graph.stack : graph.growStack())[depth++] = next;
                        }
                        next = source.firstSource;
                    }
                    if (source.extras != null) {
                        try {
                            Connections.changed(source);
                        } catch (StackOverflowError walkMustGoOn) {
                            graph.unfinished = new @Nullable Object[] {source, graph.unfinished};
                        }
                    }
                }
            }
            if (next == null && depth > 0) {
                next = graph.stack[--depth];
                graph.stack[depth] = null;
            }
            link = next;
        }
    }
}
