package reatom.core.persist;

import static java.util.Objects.requireNonNull;
import static reatom.core.persist.StorageException.throwFirst;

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
import reatom.core.persist.backend.BackendException;
import reatom.core.persist.backend.KeyNames;
import reatom.core.persist.backend.StorageBackend;

/**
 * Keeps the latest change of each key until a thread of its own has stored it. No caller's interrupt can reach that
 * thread. A change that failed stays, and is tried again after a growing delay, with the next change of any key,
 * and by a flush.
 */
abstract class QueuedStorage implements Storage {
    /** How long a change waits for others to join it. */
    private static final long DELAY_MILLIS = 200;

    private final RecordBackend<?> records;
    private final StorageBackend<?> backend;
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

    /** Whether the back end has been released once. Used by the writer thread alone. */
    private boolean released;

    /** Once the JVM is exiting, nothing will flush later, so each change is stored before its caller goes on. */
    private volatile boolean exiting;

    QueuedStorage(RecordBackend<?> records) {
        this.records = records;
        this.backend = records.raw();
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
        StorageCall.reaches(this, key, this);
        QueuedChange change = waitingChange(key);
        if (change != null) {
            return Optional.ofNullable(change.record).map(StoredRecord::throughJson);
        }
        try {
            return records.read(key);
        } catch (BackendException refusal) {
            throw StorageException.of(refusal);
        } catch (IOException error) {
            throw new StorageException(Kind.NOT_LOADED, key, StorageException.describe(error), error);
        }
    }

    @Override
    public void write(String key, StoredRecord record, Consumer<@Nullable Throwable> outcome) {
        enqueue(
                key,
                new QueuedChange(
                        requireNonNull(record, "record"), requireNonNull(outcome, "outcome"), StorageCall.reporter()));
        StorageCall.queued();
    }

    @Override
    public void remove(String key) {
        enqueue(key, new QueuedChange(null, outcome -> {}, null));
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
        } catch (IOException | BackendException error) {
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
        List<StorageException> failures = new ArrayList<>(UnsavedAtoms.handOver(this));
        synchronized (this) {
            closed = true;
        }
        // On the writer thread, so that a second caller also returns only when all is stored and released.
        failures.addAll(
                CompletableFuture.supplyAsync(this::storeAndRelease, writer).join());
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
            throwFirst(storeForTheLastTime());
        }
    }

    private void flushAtExit() {
        exiting = true;
        // Waits for no news: the thread that called System.exit may hold a context for ever.
        List<StorageException> failures = new ArrayList<>(UnsavedAtoms.handOver(this));
        failures.addAll(storeForTheLastTime());
        throwFirst(failures);
    }

    final List<StorageException> storeForTheLastTime() {
        return CompletableFuture.supplyAsync(this::storePatiently, writer).join();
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

    /** What could not be stored goes on waiting, so that the next close tries again, and fails if this one has. */
    private List<StorageException> storeAndRelease() {
        List<StorageException> failures = storePatiently();
        backend.release();
        released = true;
        return failures;
    }

    /** Tells only of the failures that outlast the attempts. */
    private List<StorageException> storePatiently() {
        List<Runnable> reports = new ArrayList<>();
        List<StorageException> failures = SaveRetries.lastAttempts(() -> {
            reports.clear();
            return tryAll(reports::add);
        });
        reports.forEach(Runnable::run);
        return failures;
    }

    private List<StorageException> storeAll() {
        return released ? List.of() : tryAll(Runnable::run);
    }

    private List<StorageException> tryAll(Consumer<Runnable> reports) {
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
                StorageException failure = StorageException.notSaved(key, error).whileQueued();
                failures.add(failure);
                reports.accept(() -> tellOfFailure(key, change, failure));
            }
        });
        planRetry(failures.stream()
                .filter(failure -> !failure.isLasting())
                .findFirst()
                .orElse(null));
        return failures;
    }

    private void tellOfFailure(String key, QueuedChange change, StorageException failure) {
        if (change.reporter != null) {
            synchronized (this) {
                waiting.getOrDefault(key, change).toldOfFailure.add(change.reporter);
            }
        }
        NotificationThread.send(() -> change.outcome.accept(failure));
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
        if (released && backend.isChangedByOthers(key)) {
            throw StorageException.unstorable("something else has been saved since the storage was closed", null);
        }
        StoredRecord record = change.record;
        if (record == null) {
            backend.delete(key);
        } else {
            records.write(key, record).ifPresent(copy -> tellOfOutsideEdit(key, change, copy));
        }
        List<SaveReporter> told;
        synchronized (this) {
            waiting.remove(key, change);
            told = List.copyOf(change.toldOfFailure);
        }
        NotificationThread.send(() -> change.outcome.accept(null));
        told.forEach(reporter -> NotificationThread.send(reporter::queueRecovered));
        if (record != null) {
            NotificationThread.send(() -> subscribers.announce(key, record.id()));
        }
    }

    private void tellOfOutsideEdit(String key, QueuedChange change, String copy) {
        SaveReporter reporter = change.reporter;
        if (reporter != null) {
            String what = placeOf(key) + " was changed while the program ran, and has been saved over";
            NotificationThread.send(() -> reporter.notice(StorageException.keptCopy(key, what, copy)));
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

        /** The atom that has made this change, if one has. */
        final @Nullable SaveReporter reporter;

        /** The atoms that show a failure of this key, which this change ends. Guarded by the storage. */
        final Set<SaveReporter> toldOfFailure = new LinkedHashSet<>();

        /** Used by the writer thread alone. */
        boolean tried;

        QueuedChange(
                @Nullable StoredRecord record, Consumer<@Nullable Throwable> outcome, @Nullable SaveReporter reporter) {
            this.record = record;
            this.reporter = reporter;
            this.outcome = outcome;
        }
    }
}
