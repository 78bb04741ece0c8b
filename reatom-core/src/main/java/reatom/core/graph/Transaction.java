package reatom.core.graph;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The undo log of one transaction. A nested one hands its log to the outer one when it succeeds. */
public final class Transaction {
    private final Graph graph;
    private final @Nullable Transaction outer;
    private final List<Saved> log = new ArrayList<>();
    private final List<Runnable> undos = new ArrayList<>();
    private final long firstRun;
    private final int firstCall;
    private @Nullable RuntimeException doom;

    private Transaction(Graph graph) {
        this.graph = graph;
        this.outer = graph.transaction;
        this.firstRun = graph.runs;
        this.firstCall = graph.calls.size;
    }

    /** Runs {@code body} as a transaction; the context is held. */
    public static <T extends @Nullable Object> T run(Graph graph, Supplier<T> body) {
        // What earlier writes of this batch have broken is not this transaction's fault.
        refreshConnected(graph);
        Transaction transaction = new Transaction(graph);
        graph.transaction = transaction;
        graph.reasonsForCare++;
        T result;
        try {
            result = body.get();
            transaction.verify();
        } catch (Throwable error) {
            graph.transaction = transaction.outer;
            graph.reasonsForCare--;
            transaction.rollBack();
            throw error;
        }
        graph.transaction = transaction.outer;
        graph.reasonsForCare--;
        if (transaction.outer != null) {
            transaction.outer.log.addAll(transaction.log);
            transaction.outer.undos.addAll(transaction.undos);
        }
        return result;
    }

    /** Runs {@code undo} if the caller's transaction, or an enclosing one, rolls back. */
    public static void onRollback(Graph graph, Runnable undo) {
        if (graph.isActive() && graph.transaction != null) {
            graph.transaction.undos.add(undo);
        }
    }

    /** Makes this transaction fail with {@code error} when its body returns. */
    void doom(RuntimeException error) {
        doom = error;
    }

    /** Saves a node before a write. */
    void saveValue(Node node) {
        log.add(new Saved(node, node.value, node.version, node.flags, null, false, 0));
    }

    /** Saves a computed before a run, with its sources, so that its dependants get the very same value back. */
    void saveRun(Node node) {
        List<Read> reads = new ArrayList<>();
        for (Link link = node.firstSource; link != null; link = link.nextSource) {
            reads.add(new Read(link.source, link.seen, link.version));
        }
        long mutationSeen = node.extras == null ? 0 : node.extras.mutationSeen;
        log.add(new Saved(node, node.value, node.version, node.flags, reads, node.hasScope(), mutationSeen));
    }

    private void verify() {
        if (doom != null) {
            throw doom;
        }
        refreshConnected(graph);
        Set<Node> checked = new HashSet<>();
        for (Saved saved : log) {
            Node node = saved.node;
            if (checked.add(node) && node.firstTarget != null && !isError(saved.value) && isError(node.value)) {
                throw Unchecked.rethrow(((Failure) requireNonNull(node.value)).error);
            }
        }
    }

    private boolean isError(@Nullable Object value) {
        return value instanceof Failure failure && !graph.isSignal(failure.error);
    }

    /** Brings up to date the computeds that waiting effects read. */
    private static void refreshConnected(Graph graph) {
        List<Node> sources = new ArrayList<>();
        for (Effect effect : waiting(graph)) {
            for (Link link = effect.firstSource; link != null; link = link.nextSource) {
                sources.add(link.source);
            }
        }
        for (Node source : sources) {
            if (source.is(Node.STALE) && !source.is(Node.BUSY)) {
                Refresh.run(source);
            }
        }
    }

    private static List<Effect> waiting(Graph graph) {
        List<Effect> waiting = graph.scheduler.hooks.waiting();
        waiting.addAll(graph.scheduler.effects.waiting());
        return waiting;
    }

    private void rollBack() {
        for (int i = log.size() - 1; i >= 0; i--) {
            restore(log.get(i));
        }
        graph.calls.truncate(firstCall);
        for (Effect effect : waiting(graph)) {
            if (effect instanceof QueuedCallback task && task.revocable && task.order > firstRun) {
                task.stop();
            }
        }
        for (int i = undos.size() - 1; i >= 0; i--) {
            Runnable undo = undos.get(i);
            graph.<@Nullable Void>detached(Graph.returningNull(() -> graph.runReporting(undo)));
        }
    }

    private void restore(Saved saved) {
        Node node = saved.node;
        graph.writes++;
        if (saved.reads != null) {
            if (saved.hadScope || node.hasScope()) {
                // What its cleanups have closed cannot be put back, so this computed runs again instead.
                return;
            }
            relink(node, saved.reads);
            if (node.extras != null) {
                // The run that passed on a change in place is undone, so the next one must pass it on again.
                node.extras.mutationSeen = saved.mutationSeen;
            }
            int mustRun = saved.flags & (Node.NEVER_RAN | Node.DIRTY);
            node.flags = (node.flags & ~(Node.NEVER_RAN | Node.DIRTY)) | mustRun | Node.STALE;
            if (node.is(Node.NEVER_RAN)) {
                node.flags |= Node.DIRTY;
            }
        }
        Object undone = node.lastGoodValue();
        node.value = saved.value;
        node.version = saved.version;
        node.flags = (node.flags & ~Node.FAILED) | (saved.flags & Node.FAILED);
        Marks.markTargets(node);
        if (saved.reads == null && node.unit instanceof AtomDefinition && graph.recording) {
            node.extras().cause = graph.recorder().written(node, undone);
        }
    }

    private static void relink(Node node, List<Read> reads) {
        node.cursor = null;
        for (Read read : reads) {
            Link link = Links.insert(read.source, node);
            link.seen = read.seen;
            link.version = read.version;
            node.cursor = link;
            if (read.seen == Cycles.UNREAD) {
                node.graph.cycles.remember(link);
            }
        }
        Links.dropUnread(node);
    }

    private record Saved(
            Node node,
            @Nullable Object value,
            int version,
            int flags,
            @Nullable List<Read> reads,
            boolean hadScope,
            long mutationSeen) {}

    private record Read(Node source, @Nullable Object seen, int version) {}
}
