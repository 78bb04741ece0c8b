package reatom.core.persist;

import java.io.IOException;
import java.util.Optional;

/** The blocking operations under a {@link QueuedStorage}. Only its writer thread calls {@link #write} and {@link #delete}. */
interface StorageBackend {

    Optional<StoredRecord> read(String key) throws IOException;

    /** Stores the record whole and durably, or leaves the one before. Returns where it copied an outside edit, if any. */
    Optional<String> write(String key, StoredRecord record) throws IOException;

    void delete(String key) throws IOException;

    Optional<String> setAside(String key) throws IOException;

    /** Like {@link #setAside}, but leaves the record in place. An equal copy that exists already will do. */
    Optional<String> copyAside(String key) throws IOException;

    /** Returns the file or the entry of the key, for a message. */
    String placeOf(String key);

    default void release() {}
}
