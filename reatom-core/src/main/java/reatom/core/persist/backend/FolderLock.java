package reatom.core.persist.backend;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import reatom.core.persist.backend.BackendException.Reason;

/** Makes a storage the only writer of its folder. The system drops the lock however the process ends. */
final class FolderLock {
    /** The folders locked by this JVM. To open a lock file twice and close it once would drop the lock on POSIX. */
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    private final Path folder;
    private @Nullable LockedFolder held;

    private FolderLock(Path folder) {
        this.folder = folder;
    }

    static FolderLock open(Path folder) {
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new BackendException(Reason.NO_FOLDER, "Cannot keep data in " + folder + ": it is a file");
        }
        FolderLock lock = new FolderLock(folder);
        try {
            lock.acquire();
        } catch (IOException readOnly) {
            // Reading needs no lock. Each write tries again, and reports this failure.
        }
        return lock;
    }

    /** Makes sure of the folder and the lock, also if someone has deleted them. */
    synchronized void acquire() throws IOException {
        Path file = folder.resolve(".lock");
        if (held != null && Files.exists(file)) {
            return;
        }
        release();
        PrivateFiles.createFolder(folder);
        Path real = folder.toRealPath();
        if (!HELD.add(real)) {
            throw inUse("is already open in this program: share that storage, or close it first");
        }
        try {
            held = new LockedFolder(real, lock(file));
        } finally {
            if (held == null) {
                HELD.remove(real);
            }
        }
    }

    synchronized void release() {
        LockedFolder ended = held;
        held = null;
        if (ended != null) {
            try {
                ended.channel.close();
            } catch (IOException error) {
                throw new UncheckedIOException(error);
            } finally {
                HELD.remove(ended.folder);
            }
        }
    }

    private FileChannel lock(Path file) throws IOException {
        FileChannel channel = PrivateFiles.open(file, CREATE, WRITE);
        boolean locked = false;
        try {
            locked = channel.tryLock() != null;
        } catch (OverlappingFileLockException otherClassLoader) {
            // Refused below.
        } finally {
            if (!locked) {
                channel.close();
            }
        }
        if (!locked) {
            throw inUse("is in use by another running program: close that one first");
        }
        return channel;
    }

    private BackendException inUse(String problem) {
        return new BackendException(Reason.IN_USE, "The data folder " + folder + " " + problem);
    }

    private record LockedFolder(Path folder, FileChannel channel) {}
}
