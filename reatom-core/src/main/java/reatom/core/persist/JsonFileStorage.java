package reatom.core.persist;

import java.io.OutputStream;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
import reatom.core.persist.backend.BackendException;
import reatom.core.persist.backend.JsonFiles;

/**
 * Keeps each key in a JSON file of its own, readable by its owner only. It needs Jackson 3.
 *
 * <p>Changes are gathered for 200 ms and written on a background thread, atomically and synced. {@link #flush}, {@link
 * #close} and a normal exit of the JVM write what still waits. If the disk refuses, as it does while a virus
 * scanner holds a file, {@code close} and the exit keep trying for two and a half seconds.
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

    /** Returns the file that holds {@code key}, whether or not it exists. */
    public Path fileOf(String key) {
        return JsonFiles.fileOf(folder, key);
    }
}
