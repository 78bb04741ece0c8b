package reatom.core.persist;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import reatom.core.Disposable;

/**
 * A place that keeps one record for each key. The library has {@link JsonFileStorage}, {@link PreferencesStorage}
 * and {@link MemoryStorage}.
 *
 * <p><b>For authors of extensions.</b> You may implement this interface. Any thread may call a storage, often while it
 * holds a context. {@link StoredRecord#toJson} and {@link StoredRecord#fromJson} do most of the work. A storage that
 * passes its calls on to one of the library's behaves as that one does.
 */
public interface Storage extends AutoCloseable {

    /** Returns the record last handed to {@link #write}, even if it is still on its way. */
    Optional<StoredRecord> read(String key);

    /**
     * Starts to store a record, without waiting for slow media.
     *
     * @param outcome gets null when the record is stored, or else the failure, on any thread and once per attempt. It is
     *     not called for a record that a later one replaced in time. It may wait for a context, so hold no lock around it.
     *     After a failure, an atom writes again, with growing delays on its context's clock.
     */
    void write(String key, StoredRecord record, Consumer<@Nullable Throwable> outcome);

    /** Deletes the record, if there is one. Atoms keep their state. */
    void remove(String key);

    /**
     * Moves the record, if there is one, to a place where no write replaces it. Returns the name of that place,
     * which is shown in an error message.
     */
    Optional<String> setAside(String key);

    /**
     * Tells {@code listener} the {@linkplain StoredRecord#id id} of each record stored under the key, starting with the
     * latest that this storage has stored. By default it tells nothing.
     */
    default Disposable subscribe(String key, Consumer<String> listener) {
        return () -> {};
    }

    /**
     * Returns whether reads go to a background thread. False by default. With a slow storage, an atom shows its own
     * value until the record arrives. If the atom is changed before then, the change wins, and the record is set aside.
     */
    default boolean isSlow() {
        return false;
    }

    /**
     * Waits until every record handed over so far is stored. Inside a batch, that includes the batch's changes so far.
     * A storage that overrides this method gets those by calling {@code Storage.super.flush()} first.
     *
     * @throws StorageException if one could not be stored
     */
    default void flush() {
        FlushInBatch.handOver(this, false);
        WrappedQueues.behind(this).forEach(Storage::flush);
    }

    /**
     * {@linkplain #flush Flushes}, and releases what this storage holds even if that fails. When it returns, the last change
     * of each atom is stored. A change that has failed is first tried again, for up to two and a half seconds.
     *
     * @throws StorageException if a change could not be stored. Each later call tries again, and throws again if it fails
     */
    @Override
    default void close() {
        List<StorageException> failures = UnsavedAtoms.handOver(this);
        FlushInBatch.handOver(this, false);
        WrappedQueues.behind(this).forEach(QueuedStorage::storeForTheLastTime);
        flush();
        StorageException.throwFirst(failures);
    }
}
