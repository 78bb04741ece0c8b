package reatom.core.persist;

import java.io.OutputStream;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
import reatom.core.persist.backend.BackendException;
import reatom.core.persist.backend.JsonFiles;

/**
 * Keeps each key in a JSON file of its own, which only its owner can read. It needs Jackson 3.
 *
 * <pre>{@code
 * try (JsonFileStorage storage = JsonFileStorage.open(dataFolder("Notes"))) {
 *     Atom<Integer> starts = atom(0).extend(withPersist(storage, "starts", Integer.class));
 *     starts.update(n -> n + 1);
 * }
 * }</pre>
 *
 * <p>Changes are gathered for 200 ms and written on a background thread, atomically and synced. {@link #flush}, {@link
 * #close} and a normal exit of the JVM write what still waits. If the disk refuses, as it does while a virus
 * scanner holds a file, {@code close} and the exit keep trying for two and a half seconds.
 *
 * <p>A save that the disk refused is tried again in real time, and also with any other change, {@code flush} or
 * {@code close}. An interrupt harms neither a load nor a save. If a file is a symbolic link, it stays one, and its
 * target is replaced.
 *
 * <p>With POSIX permissions, a folder that was missing or empty is also made the owner's alone. On Windows, files
 * inherit the folder's access list. Nothing is encrypted.
 *
 * <p>Files are written in UTF-8. Reading also takes UTF-16 and UTF-32, a byte-order mark, any line ending, any order of
 * fields, trailing commas, and both kinds of Java comment.
 */
public final class JsonFileStorage extends QueuedStorage {
    private final Path folder;

    private JsonFileStorage(Path folder, JsonFiles files) {
        super(new RecordBackend<>(files, RecordFormat::read, (key, record) -> RecordFormat.write(key, record, true)));
        this.folder = folder;
    }

    /**
     * Opens a folder, creating it if need be, and locks it until {@link #close}. On a read-only disk it opens all the same,
     * and each save reports the failure.
     *
     * @throws StorageException of kind {@code IN_USE} if the folder is open already, here or in another process; of kind
     *     {@code NOT_LOADED} if the path is a file
     * @throws IllegalStateException if Jackson is missing
     */
    public static JsonFileStorage open(Path folder) {
        return open(folder, UnaryOperator.identity());
    }

    /** Passes each file's output through {@code disk}, so that a test can make it fail. */
    static JsonFileStorage open(Path folder, UnaryOperator<OutputStream> disk) {
        JacksonCheck.require();
        Path absolute = folder.toAbsolutePath();
        try {
            return new JsonFileStorage(absolute, new JsonFiles(absolute, disk));
        } catch (BackendException refusal) {
            throw StorageException.of(refusal);
        }
    }

    /**
     * Returns the file that holds {@code key}, whether or not it exists.
     *
     * <p>A key of up to 64 of the characters {@code a-z 0-9 . _ -} is stored as {@code KEY.json}, if it starts with a
     * letter or a digit and is no Windows device name such as "con". Any other key is stored as {@code HINT+HASH.json}.
     * HINT is the key's first 32 characters in lower case, with "_" for all but ASCII letters and digits. HASH is the
     * first 16 bytes of the SHA-256 of the key in UTF-16BE. {@link PreferencesStorage} uses the same names without
     * ".json".
     */
    public Path fileOf(String key) {
        return JsonFiles.fileOf(folder, key);
    }
}
