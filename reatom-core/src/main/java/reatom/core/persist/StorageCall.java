package reatom.core.persist;

import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A read or a write that an atom is making on this thread. The application's storage may wrap one of ours, change the key and
 * even the record. So the atom never asks what its storage is: ours report here when the call gets through to them.
 */
final class StorageCall {
    private static final ThreadLocal<@Nullable StorageCall> RUNNING = new ThreadLocal<>();

    /** A key of one of our storages. {@code queue} is that storage, unless it keeps its records in memory. */
    record Target(Storage storage, String key, @Nullable QueuedStorage queue) {}

    /** Where a read has looked. */
    final Set<Target> targets = new LinkedHashSet<>();

    /** Whether a write has entered the queue of one of our storages. */
    boolean isQueued;

    private final @Nullable SaveReporter reporter;

    StorageCall(@Nullable SaveReporter reporter) {
        this.reporter = reporter;
    }

    <T extends @Nullable Object> T make(Supplier<T> call) {
        StorageCall outer = RUNNING.get();
        RUNNING.set(this);
        try {
            return call.get();
        } finally {
            RUNNING.set(outer);
        }
    }

    static void reaches(Storage storage, String key, @Nullable QueuedStorage queue) {
        StorageCall call = RUNNING.get();
        if (call != null) {
            call.targets.add(new Target(storage, key, queue));
        }
    }

    static void queued() {
        StorageCall call = RUNNING.get();
        if (call != null) {
            call.isQueued = true;
        }
    }

    /** Returns the reporter of the atom that is writing, or null if the application writes by itself. */
    static @Nullable SaveReporter reporter() {
        StorageCall call = RUNNING.get();
        return call == null ? null : call.reporter;
    }
}
