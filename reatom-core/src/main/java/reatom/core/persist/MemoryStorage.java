package reatom.core.persist;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import reatom.core.Disposable;
import reatom.core.persist.backend.KeyNames;

/**
 * Keeps records as objects, for tests and for sharing state between contexts. It needs no Jackson.
 *
 * <pre>{@code
 * Storage storage = new MemoryStorage(Map.of("theme", "dark"));
 * Atom<String> theme = atom("light").extend(withPersist(storage, "theme", String.class));
 * assertEquals("dark", theme.get());
 * }</pre>
 */
public final class MemoryStorage implements Storage {
    private final Map<String, StoredRecord> records = new ConcurrentHashMap<>();
    private final KeySubscribers subscribers = new KeySubscribers();

    /** Creates an empty storage. */
    public MemoryStorage() {}

    /** Creates a storage with seed data: plain values, or {@link StoredRecord}s such as those of a {@link #snapshot}. */
    public MemoryStorage(Map<String, ? extends @Nullable Object> seed) {
        seed.forEach((key, value) -> records.put(
                KeyNames.requireKey(key), value instanceof StoredRecord record ? record : StoredRecord.of(value)));
    }

    /** Returns a copy of all records, including those set aside. */
    public Map<String, StoredRecord> snapshot() {
        return Map.copyOf(records);
    }

    @Override
    public Optional<StoredRecord> read(String key) {
        StorageCall.reaches(this, key, null);
        return Optional.ofNullable(records.get(key));
    }

    @Override
    public void write(String key, StoredRecord record, Consumer<@Nullable Throwable> outcome) {
        records.put(KeyNames.requireKey(key), record);
        outcome.accept(null);
        subscribers.announce(key, record.id());
    }

    @Override
    public void remove(String key) {
        records.remove(key);
    }

    @Override
    public synchronized Optional<String> setAside(String key) {
        StoredRecord record = records.remove(key);
        if (record == null) {
            return Optional.empty();
        }
        String place = KeyNames.aside(key, records::containsKey);
        records.put(place, record);
        return Optional.of(place);
    }

    @Override
    public Disposable subscribe(String key, Consumer<String> listener) {
        return subscribers.add(key, listener);
    }

    /** Waits until the atoms of other contexts have followed the writes so far. */
    @Override
    public void flush() {
        FlushInBatch.handOver(this, false);
        NotificationThread.await();
    }
}
