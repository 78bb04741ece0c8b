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
 * Keeps atoms in a {@link Storage}. Import its methods statically.
 *
 * <p>{@code withPersist} takes a storage, or a supplier of a storage, such as an atom. Each context asks the supplier
 * when it first uses the persisted atom, so a test can put in a storage of its own before that.
 *
 * <pre>{@code
 * Atom<Storage> disk = lazyAtom(() -> JsonFileStorage.open(dataFolder("Notes")));
 * Atom<String> theme = atom("light").extend(withPersist(disk, "theme", String.class));
 *
 * disk.set(new MemoryStorage());      // in a test: the folder is never opened
 * }</pre>
 */
public final class Persist {
    private Persist() {}

    /**
     * Makes an atom start from what is stored under {@code key}, and save each change when its batch ends. A failure goes
     * to the context's error handler and to {@link #storageErrors}, and the atom goes on working.
     *
     * <pre>{@code
     * Atom<String> theme = atom("light").extend(withPersist(storage, "theme", String.class));
     * }</pre>
     *
     * <p>The value is loaded when a context first uses the atom, so extend the atom before that. Null is saved like any
     * other value. A value that was just loaded, is unchanged or was rolled back is not saved.
     *
     * <p>A save that the storage failed is tried again after 500 ms, and then at doubling delays of up to 30 s. The
     * failure is reported once.
     *
     * <p>Persisting does not connect the atom. In the default context, an atom that you drop is collected as usual. Any
     * other context keeps the atom until it closes.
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
     * Loads a persisted atom now, on this thread, unless the atom is in use already. Call it from a worker before a
     * screen shows a large value. An ordinary first read parses the value while it holds the context, so other threads
     * wait. This method leaves the context free.
     *
     * @throws IllegalArgumentException if the atom is not persisted
     */
    public static void preload(Atom<?> atom) {
        PersistExtension.preload(atom);
    }

    /**
     * Returns the failures to show to the user, oldest first. A failure to save leaves the list when its key has
     * been saved. A failure to load, or the notice that an edit by hand was copied aside, stays until you take it out.
     *
     * <pre>{@code
     * bind(label, Label::textProperty, () -> storageErrors().get().isEmpty() ? "" : storageErrors().get().get(0).getMessage());
     * }</pre>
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
