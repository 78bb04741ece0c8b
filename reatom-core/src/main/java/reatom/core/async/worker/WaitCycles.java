package reatom.core.async.worker;

import java.util.LinkedHashSet;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;

/** Finds a worker that waits for its own result, by following what each future depends on. */
final class WaitCycles {
    private WaitCycles() {}

    /**
     * Throws if the wait that {@code worker} has just announced leads back to it. Each worker announces before it looks, so
     * at least one in a cycle finds it.
     */
    static void requireNone(Worker<?> worker) {
        Set<CompletableFuture<?>> seen = new LinkedHashSet<>();
        CompletableFuture<?> future = worker.awaited;
        while (future != null && !future.isDone() && seen.add(future)) {
            if (future instanceof Worker<?> other) {
                if (other == worker) {
                    throw new IllegalStateException("The work of " + worker.name() + " waits for itself: "
                            + worker.name() + " -> " + workerNames(seen));
                }
                future = other.awaited;
            } else {
                future = future instanceof RunFuture<?> run ? run.dependency : null;
            }
        }
    }

    private static String workerNames(Set<CompletableFuture<?>> path) {
        return path.stream()
                .filter(Worker.class::isInstance)
                .map(future -> ((Worker<?>) future).name())
                .distinct()
                .collect(Collectors.joining(" -> "));
    }
}
