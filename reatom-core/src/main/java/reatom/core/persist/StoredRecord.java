package reatom.core.persist;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import reatom.core.persist.json.UnreadPart;

/** One saved value, with its version and its lifetime. It is immutable. */
public final class StoredRecord {
    static final String DEFAULT_VERSION = "0";

    final RecordData payload;
    private final String id;
    private final Instant savedAt;
    private final @Nullable Instant expiresAt;
    private final String version;

    StoredRecord(RecordData payload, String id, Instant savedAt, @Nullable Instant expiresAt, String version) {
        this.payload = payload;
        this.id = id;
        this.savedAt = savedAt;
        this.expiresAt = expiresAt;
        this.version = version;
    }

    /** Returns a record of version 0 that never expires. */
    public static StoredRecord of(@Nullable Object data) {
        return of(data, DEFAULT_VERSION);
    }

    /** Returns a record that never expires. A numbered version is given as its digits. */
    public static StoredRecord of(@Nullable Object data, String version) {
        RecordData payload = new RecordData.Unserialized(JavaTypes.copyIfMutable(data), null);
        return new StoredRecord(payload, newId(), Instant.now(), null, requireNonNull(version, "version"));
    }

    /**
     * Reads what {@link #toJson} wrote. It needs Jackson.
     *
     * @throws StorageException if the text is damaged or in a newer format
     */
    public static StoredRecord fromJson(String json) {
        JacksonCheck.require();
        return RecordFormat.read(json.getBytes(UTF_8));
    }

    // Not UUID.randomUUID: seeding its generator would stall the first write, and an id is no secret.
    static String newId() {
        ThreadLocalRandom random = ThreadLocalRandom.current();
        return new UUID(random.nextLong(), random.nextLong()).toString();
    }

    /** Returns this record in the format of {@link JsonFileStorage}, on one line. It needs Jackson. */
    public String toJson() {
        JacksonCheck.require();
        return new String(RecordFormat.write(null, this, false), UTF_8);
    }

    /**
     * Returns the data as a {@code type}.
     *
     * @throws StorageException if it is something else
     */
    public <T> T dataAs(Class<T> type) {
        return dataAs(DataType.<T>of(type));
    }

    /** Like {@link #dataAs(Class)}, for a generic type or a snapshot. */
    public <T extends @Nullable Object> T dataAs(DataType<T> type) {
        return type.restore(payload.as(type.storedType(), part -> {}));
    }

    /** Returns the random text that tells this record from every other. */
    public String id() {
        return id;
    }

    /** Returns when the value was saved, by the context's clock. */
    public Instant savedAt() {
        return savedAt;
    }

    /** Returns the moment from which this record is ignored, or empty if it never is. */
    public Optional<Instant> expiresAt() {
        return Optional.ofNullable(expiresAt);
    }

    /** Returns the version that the application gave the data; a number comes as its digits. */
    public String version() {
        return version;
    }

    /** Returns this record as it will read once it has been stored as JSON. */
    StoredRecord throughJson() {
        RecordData parsed = (type, unread) ->
                RecordFormat.read(RecordFormat.write(null, this, false)).payload.as(type, unread);
        return new StoredRecord(parsed, id, savedAt, expiresAt, version);
    }

    /** Returns this record, telling {@code unread} of whatever a read of its data passes over. */
    StoredRecord noting(Consumer<UnreadPart> unread) {
        return new StoredRecord((type, unused) -> payload.as(type, unread), id, savedAt, expiresAt, version);
    }

    /** Leaves out the data, which may be private or huge. */
    @Override
    public String toString() {
        return "StoredRecord[version " + version + ", saved at " + savedAt + "]";
    }
}
