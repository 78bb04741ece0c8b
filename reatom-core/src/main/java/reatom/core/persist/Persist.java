package reatom.core.persist;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;
import reatom.core.Atom;
import reatom.core.Extension;
import reatom.core.persist.backend.DataFolders;
import reatom.core.persist.backend.KeyNames;

/**
 * Keeps atoms in a {@link Storage}. Meant for a static import.
 *
 * <p>{@code withPersist} takes a storage, or a supplier of one, such as an atom. Each context asks the supplier at the
 * persisted atom's first use, so each can have a storage of its own.
 */
public final class Persist {
    private Persist() {}

    /**
     * Makes an atom start from what is stored under {@code key}, and save each change when its batch ends. A failure goes
     * to the context's error handler and to {@link #storageErrors}, and the atom goes on working.
     *
     * @throws IllegalArgumentException if the key is empty
     */
    public static <T extends @Nullable Object> Extension<Atom<T>> withPersist(
            Storage storage, String key, Class<@NonNull T> type) {
        return Persist.<T>withPersist(storage, key, type, options -> {});
    }

    /** Persists an atom, with options. */
    public static <T extends @Nullable Object> Extension<Atom<T>> withPersist(
            Storage storage, String key, Class<@NonNull T> type, Consumer<PersistOptions<T>> options) {
        return Persist.<T>withPersist(storage, key, DataType.<T>of(type), options);
    }

    /** Persists an atom of a generic type, or one that is stored as a snapshot. */
    public static <T extends @Nullable Object> Extension<Atom<T>> withPersist(
            Storage storage, String key, DataType<T> type) {
        return Persist.<T>withPersist(storage, key, type, options -> {});
    }

    /** Persists an atom of a generic type, or one that is stored as a snapshot, with options. */
    public static <T extends @Nullable Object> Extension<Atom<T>> withPersist(
            Storage storage, String key, DataType<T> type, Consumer<PersistOptions<T>> options) {
        requireNonNull(storage, "storage");
        return Persist.<T>withPersist(() -> storage, key, type, options);
    }

    /** Persists an atom in each context's own storage. */
    public static <T extends @Nullable Object> Extension<Atom<T>> withPersist(
            Supplier<? extends Storage> storage, String key, Class<@NonNull T> type) {
        return Persist.<T>withPersist(storage, key, type, options -> {});
    }

    /** Persists an atom in each context's own storage, with options. */
    public static <T extends @Nullable Object> Extension<Atom<T>> withPersist(
            Supplier<? extends Storage> storage,
            String key,
            Class<@NonNull T> type,
            Consumer<PersistOptions<T>> options) {
        return Persist.<T>withPersist(storage, key, DataType.<T>of(type), options);
    }

    /** Persists an atom of a {@link DataType} in each context's own storage. */
    public static <T extends @Nullable Object> Extension<Atom<T>> withPersist(
            Supplier<? extends Storage> storage, String key, DataType<T> type) {
        return Persist.<T>withPersist(storage, key, type, options -> {});
    }

    /** Persists an atom of a {@link DataType} in each context's own storage, with options. */
    public static <T extends @Nullable Object> Extension<Atom<T>> withPersist(
            Supplier<? extends Storage> storage, String key, DataType<T> type, Consumer<PersistOptions<T>> options) {
        PersistOptions<T> chosen = new PersistOptions<>();
        options.accept(chosen);
        RecordMapping<T> mapping = new RecordMapping<T>(
                requireNonNull(storage, "storage"), KeyNames.requireKey(key), requireNonNull(type, "type"), chosen);
        return atom -> PersistExtension.<T>apply(mapping, atom);
    }

    /**
     * Loads a persisted atom now, on this thread, unless it is in use already. Unlike a first read, it leaves the context
     * free for other threads meanwhile, so call it from a worker before a screen shows a large value.
     *
     * @throws IllegalArgumentException if the atom is not persisted
     */
    public static void preload(Atom<?> atom) {
        PersistExtension.preload(atom);
    }

    /**
     * Returns the failures to show to the user, oldest first. A failure to save leaves when its key is saved. A failure to
     * load, or the notice that an edit by hand was copied aside, stays until you take it out.
     */
    public static Atom<List<StorageException>> storageErrors() {
        return StorageErrors.ERRORS;
    }

    /**
     * Returns the platform's usual folder for an application's data, without creating it: under {@code %APPDATA%}, {@code
     * ~/Library/Application Support}, or {@code $XDG_DATA_HOME} and else {@code ~/.local/share}.
     *
     * @throws IllegalArgumentException if the name is not a plain folder name
     */
    public static Path dataFolder(String application) {
        Path home = Path.of(System.getProperty("user.home"));
        return DataFolders.of(application, System.getProperty("os.name"), home, System.getenv());
    }
}
