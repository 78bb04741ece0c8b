package reatom.core.persist;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The options of {@code withPersist}.
 *
 * <pre>{@code
 * Atom<Integer> fontSize = atom(12).extend(withPersist(storage, "font-size", Integer.class, options -> options
 *         .version(1)
 *         .migration(old -> Integer.valueOf(old.dataAs(String.class)))));
 * }</pre>
 *
 * @param <T> the type of the atom's value
 */
public final class PersistOptions<T extends @Nullable Object> {
    String version = StoredRecord.DEFAULT_VERSION;

    @Nullable
    Duration timeToLive;

    @Nullable
    Function<StoredRecord, T> migration;

    UnaryOperator<T> check = value -> value;
    boolean subscribe = true;

    PersistOptions() {}

    /** Sets the version of the data's shape, 0 by default. A record of another version needs a {@link #migration}. */
    public PersistOptions<T> version(int version) {
        return version(Integer.toString(version));
    }

    /** Sets a version that is text. */
    public PersistOptions<T> version(String version) {
        this.version = requireNonNull(version, "version");
        return this;
    }

    /**
     * Sets the function that makes the value from a record of any other version, older or newer. The result is
     * saved. If the function throws, the record is set aside. Read the old data with
     * {@link StoredRecord#dataAs(Class)}, which gives maps and lists for {@code Object.class}.
     */
    public PersistOptions<T> migration(Function<StoredRecord, T> migration) {
        this.migration = requireNonNull(migration, "migration");
        return this;
    }

    /**
     * Sets how long after its last save a record is still loaded, by the context's clock. By default a record never
     * expires. An expired record is deleted when it is read. An atom that has loaded its value already keeps it.
     */
    public PersistOptions<T> timeToLive(Duration timeToLive) {
        if (timeToLive.isNegative()) {
            throw new IllegalArgumentException("The time to live must not be negative, but is " + timeToLive);
        }
        this.timeToLive = timeToLive;
        return this;
    }

    /**
     * Passes each restored value through {@code check}, which may return another value, or throw to have the record
     * set aside. {@code withGuard} does not see restored values.
     */
    public PersistOptions<T> check(UnaryOperator<T> check) {
        this.check = requireNonNull(check, "check");
        return this;
    }

    /** Sets whether the atom, while connected, follows what others write to its key. It does by default. */
    public PersistOptions<T> subscribe(boolean subscribe) {
        this.subscribe = subscribe;
        return this;
    }
}
