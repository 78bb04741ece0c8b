package reatom.core.async.worker;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The live workers of one context. It knows when all of them wait for something that has not happened. */
public final class LiveWorkers {
    private final Map<Worker<?>, Optional<CompletableFuture<?>>> awaited = new HashMap<>();
    private long changes;

    synchronized void busy(Worker<?> worker) {
        awaited.put(worker, Optional.empty());
        changes++;
    }

    synchronized void waiting(Worker<?> worker, CompletableFuture<?> wakeUp) {
        awaited.put(worker, Optional.of(wakeUp));
        notifyAll();
    }

    synchronized void ended(Worker<?> worker) {
        awaited.remove(worker);
        notifyAll();
    }

    /** Returns a mark for {@link #isIdleSince}. */
    public synchronized long awaitIdle(long deadline) throws InterruptedException, TimeoutException {
        while (true) {
            long left = deadline - System.nanoTime();
            if (left <= 0) {
                List<String> names =
                        busyWorkers().map(Worker::name).distinct().sorted().toList();
                String blocked = busyWorkers()
                        .map(Worker::blockedOnAFuture)
                        .flatMap(Optional::stream)
                        .distinct()
                        .sorted()
                        .map(why -> "\n" + why)
                        .collect(Collectors.joining());
                throw new TimeoutException(
                        names.isEmpty()
                                ? "New work keeps starting"
                                : "Still working: " + String.join(", ", names) + blocked);
            }
            if (isIdleSince(changes)) {
                return changes;
            }
            TimeUnit.NANOSECONDS.timedWait(this, left);
        }
    }

    public synchronized boolean isIdleSince(long mark) {
        return changes == mark && busyWorkers().findAny().isEmpty();
    }

    /** Returns the name of each live worker, with the line that it has reached. */
    public List<String> positions() {
        List<Worker<?>> live;
        synchronized (this) {
            live = List.copyOf(awaited.keySet());
        }
        return live.stream().map(Worker::position).distinct().sorted().toList();
    }

    private Stream<Worker<?>> busyWorkers() {
        return awaited.entrySet().stream()
                .filter(entry -> entry.getValue().map(CompletableFuture::isDone).orElse(true))
                .map(Map.Entry::getKey);
    }
}
