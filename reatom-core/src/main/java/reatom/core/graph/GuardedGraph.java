package reatom.core.graph;

import static java.util.Objects.requireNonNull;

import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import reatom.core.lock.GuardedState;

/** Answers what the lock asks of its graph. The algorithm needs nothing of this. */
record GuardedGraph(Graph graph) implements GuardedState {

    @Override
    public void enterWith(@Nullable Object scope, @Nullable Object cause) {
        graph.scope = (ScopeState) scope;
        graph.cause = cause;
    }

    @Override
    public void settle() {
        graph.settle();
    }

    @Override
    public RuntimeException closedError(@Nullable Object scope) {
        if (scope instanceof ScopeState entered) {
            entered.throwIfAborted();
        }
        return new IllegalStateException("The context is closed");
    }

    @Override
    public boolean isComputing() {
        return graph.computing > 0 || (graph.running instanceof Effect effect && effect.onlyReads);
    }

    @Override
    public boolean canCommit() {
        return graph.transaction == null && graph.computing == 0;
    }

    @Override
    public RuntimeException commitError(String event) {
        Node host = graph.host();
        return new IllegalStateException(
                event + " inside "
                        + (graph.transaction != null ? "a transaction" : "a computed")
                        + (host == null ? "" : " (in " + host.name() + ")")
                        + ", which cannot be committed half way. Show the dialog from an action or an effect, outside any transaction");
    }

    @Override
    public void fail(RuntimeException error) {
        if (graph.transaction != null) {
            graph.transaction.doom(error);
        } else {
            graph.report(error);
        }
    }

    @Override
    public Runnable setAside() {
        SavedRun run = SavedRun.detach(graph);
        Object cause = graph.cause;
        graph.delivering = null;
        return () -> {
            graph.cause = cause;
            run.restore(graph);
        };
    }

    @Override
    public boolean hasQueuedWork() {
        return !graph.scheduler.hooks.isEmpty() || !graph.scheduler.effects.isEmpty();
    }

    @Override
    public String describeRunning() {
        String names = Stream.<@Nullable Node>of(graph.host(), graph.running, graph.action, graph.delivering)
                .filter(Objects::nonNull)
                .map(node -> requireNonNull(node).name())
                .distinct()
                .collect(Collectors.joining(" in "));
        return names.isEmpty() ? "a batch" : names;
    }

    @Override
    public boolean callsUserCode(Class<?> type) {
        return type.getPackageName().equals(Graph.class.getPackageName());
    }
}
