package reatom.core.persist;

import java.io.IOException;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import reatom.core.persist.backend.StorageBackend;

/** A back end, with the way that records are turned into its content and back. */
record RecordBackend<C>(
        StorageBackend<C> raw, Function<C, StoredRecord> decode, BiFunction<String, StoredRecord, C> encode) {

    Optional<StoredRecord> read(String key) throws IOException {
        return raw.read(key).map(decode);
    }

    /** Returns where an outside edit was copied, if there was one. */
    Optional<String> write(String key, StoredRecord record) throws IOException {
        return raw.write(key, encode.apply(key, record));
    }
}
