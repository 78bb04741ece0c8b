package reatom.core.persist;

import static reatom.core.persist.StorageException.describe;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import reatom.core.async.AsyncRuntime;
import reatom.core.persist.StorageException.Kind;
import reatom.core.persist.json.UnreadPart;

/** Where and how one atom is stored, in every context: it turns records into values and snapshots into records. */
record RecordMapping<T extends @Nullable Object>(
        Supplier<? extends Storage> source, String key, DataType<T> type, PersistOptions<T> options) {

    /** A longer time to live might not fit an instant. */
    private static final Duration FOR_EVER = ChronoUnit.MILLENNIA.getDuration();

    /** What a load found. */
    sealed interface Loaded<T extends @Nullable Object> {}

    record Missing<T extends @Nullable Object>() implements Loaded<T> {}

    /** The record is one that the atom holds already, or has moved on from. */
    record NoNews<T extends @Nullable Object>() implements Loaded<T> {}

    /** A value, the record that it came from, and the parts of that record that it does not hold. */
    record FoundRecord<T extends @Nullable Object>(
            T value, String id, Function<T, @Nullable Object> snapshots, Origin origin) implements Loaded<T> {}

    /** What the next save must know of the record that it replaces. */
    record Origin(boolean migrated, @Nullable Instant expiresAt, List<UnreadPart> unread) {}

    /** A failure; {@code inTheWay} if a record may still be under the key, so that a write would destroy it. */
    record Failed<T extends @Nullable Object>(StorageException error, boolean inTheWay) implements Loaded<T> {}

    /** Reads and restores the value, unless its id {@code isKnown}. It needs no lock. */
    Loaded<T> load(StoredKey stored, Predicate<String> isKnown) {
        StoredRecord record;
        try {
            stored.storage();
        } catch (RuntimeException error) {
            return kept(describe(error), error);
        }
        try {
            record = stored.read().orElse(null);
            if (record == null) {
                return new Missing<>();
            }
            if (isKnown.test(record.id())) {
                return new NoNews<>();
            }
            if (record.expiresAt().filter(end -> !now().isBefore(end)).isPresent()) {
                stored.storage().remove(key);
                return new Missing<>();
            }
        } catch (RuntimeException error) {
            return kindOf(error, Kind.NOT_LOADED) == Kind.UNREADABLE
                    ? setAside(stored, error)
                    : kept(describe(error), error);
        }
        return restore(stored, record);
    }

    /**
     * Passes a starting value through the atom's earlier init middleware. That may refuse it, or swap it for an equal one
     * as a list atom does, but the record wins over another value, such as a form field's default.
     */
    Loaded<T> admit(StoredKey stored, FoundRecord<T> found, UnaryOperator<T> earlier) {
        try {
            T admitted = earlier.apply(found.value());
            return type.isTrimmedByItsAtom() || Objects.equals(found.value(), admitted)
                    ? new FoundRecord<T>(admitted, found.id(), found.snapshots(), found.origin())
                    : found;
        } catch (RuntimeException refused) {
            return setAside(stored, refused);
        }
    }

    /** Makes a record that ends at {@code latestEnd}, if that is sooner than its time to live says. */
    StoredRecord recordOf(String id, @Nullable Object snapshot, @Nullable Instant latestEnd) {
        Instant now = now().truncatedTo(ChronoUnit.MILLIS);
        Duration life = options.timeToLive;
        Instant end = life == null || life.compareTo(FOR_EVER) >= 0 ? null : now.plus(life);
        if (latestEnd != null && end != null && latestEnd.isBefore(end)) {
            end = latestEnd;
        }
        RecordData payload = new RecordData.Unserialized(snapshot, type.storedType());
        return new StoredRecord(payload, id, now, end, options.version);
    }

    private Loaded<T> restore(StoredKey stored, StoredRecord record) {
        boolean migrated = !record.version().equals(options.version);
        Function<StoredRecord, T> reader = migrated ? options.migration : same -> same.dataAs(type);
        if (reader == null) {
            return kept(
                    "it has version " + record.version() + ", and there is no migration to version " + options.version,
                    null);
        }
        try {
            Set<UnreadPart> unread = new LinkedHashSet<>();
            T value = options.check.apply(reader.apply(record.noting(unread::add)));
            Origin origin = new Origin(migrated, record.expiresAt().orElse(null), List.copyOf(unread));
            return new FoundRecord<T>(value, record.id(), type.newSnapshots(), origin);
        } catch (RuntimeException error) {
            return kindOf(error, Kind.UNREADABLE) == Kind.UNREADABLE
                    ? setAside(stored, error)
                    : kept(describe(error), error);
        }
    }

    /** Copies the record that has these parts, and returns the report. */
    StorageException keepCopy(StoredKey stored, List<UnreadPart> unread) {
        Optional<String> copy = stored.keepCopy();
        return StorageException.keptCopy(
                key, summary(stored, unread), copy.orElse("nothing, since it has been deleted"));
    }

    /** Returns the report of parts of which there is no copy yet. */
    StorageException partlyRead(StoredKey stored, List<UnreadPart> unread) {
        return StorageException.keptCopy(
                key, summary(stored, unread), "it is, and will be copied before the next save");
    }

    private String summary(StoredKey stored, List<UnreadPart> unread) {
        return unread.stream()
                .sorted(Comparator.comparing(part -> !part.isMistake()))
                .limit(3)
                .map(UnreadPart::description)
                .collect(Collectors.joining("; ", stored.placePrefix(), unread.size() > 3 ? "; and more" : ""));
    }

    Loaded<T> setAside(StoredKey stored, RuntimeException error) {
        String problem = stored.placePrefix() + describe(error);
        try {
            String place = stored.setAside().map(at -> ". It is kept as " + at).orElse("");
            return new Failed<>(failure(Kind.UNREADABLE, problem + place, error), false);
        } catch (RuntimeException stuck) {
            StorageException failure = failure(Kind.UNREADABLE, problem, error);
            failure.addSuppressed(stuck);
            return new Failed<>(failure, true);
        }
    }

    /** Leaves a record that may be sound where it is, for a later run that can read it. */
    private Loaded<T> kept(String problem, @Nullable Throwable cause) {
        return new Failed<>(
                failure(Kind.NOT_LOADED, problem + ". What is stored will be set aside before the next save", cause),
                true);
    }

    private StorageException failure(Kind kind, String problem, @Nullable Throwable cause) {
        return new StorageException(kind, key, "Could not load \"" + key + "\": " + problem, cause);
    }

    private static Instant now() {
        return AsyncRuntime.current().clock().instant();
    }

    private static Kind kindOf(RuntimeException error, Kind otherwise) {
        return error instanceof StorageException known ? known.kind() : otherwise;
    }
}
