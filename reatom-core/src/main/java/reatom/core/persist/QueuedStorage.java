package reatom.core.persist;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import reatom.core.Disposable;
import reatom.core.persist.StorageException.Kind;

/**
 * Keeps the latest change of each key until a thread of its own has stored it. No caller's interrupt can reach that
 * thread. A change that failed stays, and is tried again after a growing delay, with the next change of any key,
 * and by a flush.
 */
abstract class QueuedStorage implements Storage {
    /** How long a change waits for others to join it. */
    private static final long DELAY_MILLIS = 200;

    private final StorageBackend backend;
    private final KeySubscribers subscribers = new KeySubscribers();
    private final ScheduledThreadPoolExecutor writer =
            new ScheduledThreadPoolExecutor(1, task -> NotificationThread.daemon(task, "reatom-storage"));
    private final Thread exitHook = new Thread(this::flushAtExit, "reatom-storage-exit");

    // Guarded by this.
    private final Map<String, QueuedChange> waiting = new LinkedHashMap<>();
    private boolean scheduled;
    private @Nullable Future<?> retry;
    private final SaveRetries retries = new SaveRetries();
    private boolean closed;

    /** Once the JVM is exiting, nothing will flush later, so each change is stored before its caller goes on. */
    private volatile boolean exiting;

    QueuedStorage(StorageBackend backend) {
        this.backend = backend;
        // The thread ends when idle, so the executor needs no shutdown, which a late flush could race with.
        writer.setKeepAliveTime(1, TimeUnit.SECONDS);
        writer.allowCoreThreadTimeOut(true);
        writer.setRemoveOnCancelPolicy(true);
        try {
            Runtime.getRuntime().addShutdownHook(exitHook);
        } catch (IllegalStateException shuttingDown) {
            exiting = true;
        }
    }

    @Override
    public Optional<StoredRecord> read(String key) {
        QueuedChange change = waitingChange(key);
        if (change != null) {
            return Optional.ofNullable(change.record).map(StoredRecord::throughJson);
        }
        try {
            return backend.read(key);
        } catch (IOException error) {
            throw new StorageException(Kind.NOT_LOADED, key, StorageException.describe(error), error);
        }
    }

    @Override
    public void write(String key, StoredRecord record, Consumer<@Nullable Throwable> outcome) {
        enqueue(key, new QueuedChange(requireNonNull(record, "record"), requireNonNull(outcome, "outcome")));
    }

    @Override
    public void remove(String key) {
        enqueue(key, new QueuedChange(null, outcome -> {}));
    }

    @Override
    public Optional<String> setAside(String key) {
        return aside(key, false);
    }

    /** Like {@link #setAside}, but leaves the record in place. */
    final Optional<String> copyAside(String key) {
        return aside(key, true);
    }

    final String placeOf(String key) {
        return backend.placeOf(key);
    }

    private Optional<String> aside(String key, boolean copy) {
        if (waitingChange(key) != null) {
            storeAndWait();
        }
        try {
            return copy ? backend.copyAside(key) : backend.setAside(key);
        } catch (IOException error) {
            throw StorageException.notSaved(key, error);
        }
    }

    @Override
    public Disposable subscribe(String key, Consumer<String> listener) {
        return subscribers.add(key, listener);
    }

    @Override
    public void flush() {
        FlushInBatch.handOver(this, false);
        List<StorageException> failures = storeAndWait();
        NotificationThread.await();
        throwFirst(failures);
    }

    @Override
    public void close() {
        FlushInBatch.handOver(this, true);
        synchronized (this) {
            closed = true;
        }
        // On the writer thread, so that a second caller also returns only when all is stored and released.
        List<StorageException> failures =
                CompletableFuture.supplyAsync(this::storeAndRelease, writer).join();
        try {
            Runtime.getRuntime().removeShutdownHook(exitHook);
        } catch (IllegalStateException shuttingDown) {
            exiting = true;
        }
        NotificationThread.await();
        throwFirst(failures);
    }

    private synchronized @Nullable QueuedChange waitingChange(String key) {
        requireOpen(key);
        return waiting.get(key);
    }

    private void requireOpen(String key) {
        KeyNames.requireKey(key);
        if (closed) {
            throw new ClosedException("the storage in " + backend + " is closed");
        }
    }

    private void enqueue(String key, QueuedChange change) {
        synchronized (this) {
            requireOpen(key);
            QueuedChange replaced = waiting.put(key, change);
            if (replaced != null) {
                change.toldOfFailure.addAll(replaced.toldOfFailure);
            }
            if (!scheduled) {
                scheduled = true;
                var unused = writer.schedule(this::storeWaiting, DELAY_MILLIS, TimeUnit.MILLISECONDS);
            }
        }
        if (exiting) {
            throwFirst(storeAndWait());
        }
    }

    private void flushAtExit() {
        exiting = true;
        // Waits for no news: the thread that called System.exit may hold a context for ever.
        throwFirst(storeAndWait());
    }

    /** Waits through interrupts, and leaves the interrupt status as it is. */
    private List<StorageException> storeAndWait() {
        return CompletableFuture.supplyAsync(this::storeAll, writer).join();
    }

    private void storeWaiting() {
        synchronized (this) {
            scheduled = false;
            // What a flush has tried in the meantime is not due again before the next change.
            if (waiting.values().stream().allMatch(change -> change.tried)) {
                return;
            }
        }
        storeAll();
    }

    private List<StorageException> storeAndRelease() {
        List<StorageException> failures = storeAll();
        synchronized (this) {
            waiting.clear();
            planRetry(null);
        }
        backend.release();
        return failures;
    }

    private List<StorageException> storeAll() {
        Map<String, QueuedChange> due;
        synchronized (this) {
            due = new LinkedHashMap<>(waiting);
        }
        List<StorageException> failures = new ArrayList<>();
        due.forEach((key, change) -> {
            change.tried = true;
            try {
                store(key, change);
            } catch (Throwable error) {
                StorageException failure = StorageException.notSaved(key, error);
                failures.add(failure);
                if (change.outcome instanceof SaveReporter) {
                    synchronized (this) {
                        waiting.getOrDefault(key, change).toldOfFailure.add(change.outcome);
                    }
                }
                NotificationThread.send(() -> change.outcome.accept(failure));
            }
        });
        planRetry(failures.stream()
                .filter(failure -> !failure.isLasting())
                .findFirst()
                .orElse(null));
        return failures;
    }

    private synchronized void planRetry(@Nullable StorageException curable) {
        if (retry != null) {
            retry.cancel(false);
        }
        retry = curable != null && !closed
                ? writer.schedule(this::storeAll, retries.nextDelay(curable).toMillis(), TimeUnit.MILLISECONDS)
                : null;
        if (curable == null) {
            retries.reset();
        }
    }

    private void store(String key, QueuedChange change) throws IOException {
        StoredRecord record = change.record;
        if (record == null) {
            backend.delete(key);
        } else {
            backend.write(key, record).ifPresent(copy -> tellOfOutsideEdit(key, change, copy));
        }
        Set<Consumer<@Nullable Throwable>> told = new LinkedHashSet<>(List.of(change.outcome));
        synchronized (this) {
            waiting.remove(key, change);
            told.addAll(change.toldOfFailure);
        }
        told.forEach(outcome -> NotificationThread.send(() -> outcome.accept(null)));
        if (record != null) {
            NotificationThread.send(() -> subscribers.announce(key, record.id()));
        }
    }

    private void tellOfOutsideEdit(String key, QueuedChange change, String copy) {
        if (change.outcome instanceof SaveReporter reporter) {
            String what = placeOf(key) + " was changed while the program ran, and has been saved over";
            NotificationThread.send(() -> reporter.notice(StorageException.keptCopy(key, what, copy)));
        }
    }

    private static void throwFirst(List<StorageException> failures) {
        if (!failures.isEmpty()) {
            failures.stream().skip(1).forEach(failures.get(0)::addSuppressed);
            throw failures.get(0);
        }
    }

    /** The refusal of a closed storage, which no retry cures. */
    static final class ClosedException extends IllegalStateException {
        private static final long serialVersionUID = 1;

        ClosedException(String message) {
            super(message);
        }
    }

    /** A write, or with no record a removal. */
    private static final class QueuedChange {
        final @Nullable StoredRecord record;
        final Consumer<@Nullable Throwable> outcome;

        /** The atoms that show a failure of this key, which this change ends. Guarded by the storage. */
        final Set<Consumer<@Nullable Throwable>> toldOfFailure = new LinkedHashSet<>();

        /** Used by the writer thread alone. */
        boolean tried;

        QueuedChange(@Nullable StoredRecord record, Consumer<@Nullable Throwable> outcome) {
            this.record = record;
            this.outcome = outcome;
        }
    }
}
