package reatom.core.persist;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;

/** The files of a {@link JsonFileStorage}. */
final class JsonFiles implements Medium {
    private final Path folder;
    private final FolderLock lock;
    private final UnaryOperator<OutputStream> disk;

    /** Each key's file as it was last read or written, to notice an edit made behind this storage's back. */
    private final Map<String, Stamp> known = new ConcurrentHashMap<>();

    JsonFiles(Path folder, FolderLock lock, UnaryOperator<OutputStream> disk) {
        this.folder = folder;
        this.lock = lock;
        this.disk = disk;
    }

    static Path fileOf(Path folder, String key) {
        return folder.resolve(Names.of(key) + ".json");
    }

    @Override
    public Optional<StoredRecord> read(String key) throws IOException {
        Path file = fileOf(folder, key);
        Stamp stamp = Stamp.of(file);
        known.put(key, stamp);
        if (stamp.equals(Stamp.MISSING)) {
            return Optional.empty();
        }
        if (!Files.isRegularFile(file)) {
            throw StorageException.unreadable("it is not a file", null);
        }
        if (stamp.size > RecordFormat.MAX_BYTES) {
            throw StorageException.unreadable(RecordFormat.TOO_LARGE, null);
        }
        // A stream, because the caller's interrupt would close a channel.
        try (InputStream in = new FileInputStream(file.toFile())) {
            return Optional.of(RecordFormat.read(in.readAllBytes()));
        }
    }

    @Override
    public void write(String key, StoredRecord record) throws IOException {
        byte[] bytes = RecordFormat.write(key, record, true);
        lock.acquire();
        Path file = fileOf(folder, key);
        Path draft = draftOf(file);
        try {
            Files.deleteIfExists(draft);
            try (FileChannel channel = OwnerOnly.open(draft, CREATE_NEW, WRITE)) {
                disk.apply(Channels.newOutputStream(channel)).write(bytes);
                channel.force(true);
            }
            keepOutsideEdit(key, file);
            Files.move(draft, file, ATOMIC_MOVE);
        } catch (IOException error) {
            // A partial draft would only fill the disk further. If it stays, the next write replaces it.
            var unused = draft.toFile().delete();
            throw error;
        }
        known.put(key, Stamp.of(file));
        syncFolder();
    }

    @Override
    public void delete(String key) throws IOException {
        lock.acquire();
        Path file = fileOf(folder, key);
        keepOutsideEdit(key, file);
        Files.deleteIfExists(draftOf(file));
        Files.deleteIfExists(file);
        known.put(key, Stamp.MISSING);
        syncFolder();
    }

    @Override
    public Optional<String> setAside(String key) throws IOException {
        Path file = fileOf(folder, key);
        if (Files.notExists(file, NOFOLLOW_LINKS)) {
            return Optional.empty();
        }
        lock.acquire();
        return Optional.of(Files.move(file, asideOf(file)).toString());
    }

    @Override
    public void release() {
        lock.release();
    }

    @Override
    public String toString() {
        return folder.toString();
    }

    /** Copies instead of moving, so that there is no moment with no file. */
    private void keepOutsideEdit(String key, Path file) throws IOException {
        Stamp expected = known.get(key);
        Stamp found = Stamp.of(file);
        if (expected != null && !found.equals(expected) && !found.equals(Stamp.MISSING)) {
            Path kept = Files.copy(file, asideOf(file));
            known.put(key, found);
            System.getLogger(JsonFileStorage.class.getName())
                    .log(
                            System.Logger.Level.WARNING,
                            file + " was changed by another program; that is kept as " + kept);
        }
    }

    private static Path draftOf(Path file) {
        return file.resolveSibling(file.getFileName() + ".tmp");
    }

    private Path asideOf(Path file) {
        return folder.resolve(Names.aside(
                String.valueOf(file.getFileName()), name -> Files.exists(folder.resolve(name), NOFOLLOW_LINKS)));
    }

    /** Makes the rename itself survive a power cut. */
    private void syncFolder() {
        try (FileChannel channel = FileChannel.open(folder, READ)) {
            channel.force(true);
        } catch (IOException unsupported) {
            // Windows and some network disks cannot sync a folder. The file is whole either way.
        }
    }

    private record Stamp(long size, FileTime modified) {
        static final Stamp MISSING = new Stamp(-1, FileTime.fromMillis(0));

        static Stamp of(Path file) throws IOException {
            try {
                BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
                return new Stamp(attributes.size(), attributes.lastModifiedTime());
            } catch (NoSuchFileException missing) {
                return MISSING;
            }
        }
    }
}
