package reatom.core.persist.backend;

import java.io.IOException;
import java.util.Optional;

/**
 * The blocking operations under a storage. Only one thread calls {@link #write} and {@link #delete}.
 *
 * @param <C> what is kept under a key
 */
public interface StorageBackend<C> {

    Optional<C> read(String key) throws IOException;

    /** Stores the content whole and durably, or leaves the one before. Returns where it copied an outside edit, if any. */
    Optional<String> write(String key, C content) throws IOException;

    void delete(String key) throws IOException;

    Optional<String> setAside(String key) throws IOException;

    /** Like {@link #setAside}, but leaves the record in place. An equal copy that exists already will do. */
    Optional<String> copyAside(String key) throws IOException;

    /** Returns the file or the entry of the key, for a message. */
    String placeOf(String key);

    /** Returns whether someone else has stored something under the key since this back end last read or wrote it. */
    default boolean isChangedByOthers(String key) throws IOException {
        return false;
    }

    default void release() {}
}
