package reatom.core.persist;

import java.io.IOException;
import java.util.Optional;

/** The blocking operations under a {@link QueuedStorage}. Only its writer thread calls {@link #write} and {@link #delete}. */
interface Medium {

    Optional<StoredRecord> read(String key) throws IOException;

    /** Stores the record whole and durably, or leaves the one before. */
    void write(String key, StoredRecord record) throws IOException;

    void delete(String key) throws IOException;

    Optional<String> setAside(String key) throws IOException;

    default void release() {}
}
