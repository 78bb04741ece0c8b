package reatom.core.graph;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import reatom.core.lock.StackRoom;

/** Code that waits in a queue beside the effects and runs once, untracked, with the cause that scheduled it. */
public final class QueuedCallback extends Effect {
    /** Whether the task is dropped when the transaction that scheduled it rolls back. */
    final boolean revocable;

    /** The node whose connection the task reviews, if that is what it does. */
    @Nullable
    Node reviews;

    private final @Nullable Node subject;
    private final @Nullable Object cause;

    QueuedCallback(
            Graph graph,
            EffectQueue queue,
            Runnable body,
            @Nullable Node subject,
            @Nullable Object cause,
            boolean revocable) {
        super(graph, queue, body, null);
        this.subject = subject;
        this.cause = cause;
        this.revocable = revocable;
        this.order = ++graph.runs;
    }

    /** Queues {@code body} with the current cause. */
    public static void schedule(Graph graph, EffectQueue queue, Runnable body, boolean revocable) {
        requireNonNull(body, "task");
        graph.batch(() -> new QueuedCallback(graph, queue, body, graph.host(), graph.cause, revocable).enqueue());
    }

    @Override
    public String name() {
        return subject == null ? "a hook" : "a hook of " + subject.name();
    }

    @Override
    Object identity() {
        return subject != null ? subject : QueuedCallback.class;
    }

    @Override
    void takeTurn() {
        if (!is(DISPOSED)) {
            graph.cause = cause;
            graph.delivering = this;
            try {
                perform();
            } catch (Throwable error) {
                graph.regain();
                StackRoom.requireAfter(error);
                graph.report(error);
            }
            graph.regain();
            graph.delivering = null;
            graph.cause = null;
        }
    }
}
