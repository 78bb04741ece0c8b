package reatom.core.persist.backend;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import reatom.core.persist.backend.BackendException.Reason;

/** Keeps each key in a file of its own. */
public final class JsonFiles implements StorageBackend<byte[]> {
    /** The size of the largest file that is read or written. */
    public static final int MAX_BYTES = 128 << 20;

    public static final String TOO_LARGE = "it is larger than the limit of " + (MAX_BYTES >> 20) + " MiB";

    private static final int MOST_LINKS = 40;

    private final Path folder;
    private final FolderLock lock;
    private final UnaryOperator<OutputStream> disk;

    /** Each key's file as it was last read or written, to notice an edit made behind this storage's back. */
    private final Map<String, FileStamp> known = new ConcurrentHashMap<>();

    /** Opens and locks {@code folder}. Each file's output passes through {@code disk}, so that a test can make it fail. */
    public JsonFiles(Path folder, UnaryOperator<OutputStream> disk) {
        this.folder = folder;
        this.lock = FolderLock.open(folder);
        this.disk = disk;
    }

    public static Path fileOf(Path folder, String key) {
        return folder.resolve(KeyNames.of(key) + ".json");
    }

    @Override
    public Optional<byte[]> read(String key) throws IOException {
        Path file = fileOf(folder, key);
        FileStamp stamp = FileStamp.of(file);
        known.put(key, stamp);
        if (stamp.equals(FileStamp.MISSING)) {
            return Optional.empty();
        }
        if (!Files.isRegularFile(file)) {
            throw new BackendException(Reason.NO_RECORD, "it is not a file");
        }
        if (stamp.size > MAX_BYTES) {
            throw new BackendException(Reason.NO_RECORD, TOO_LARGE);
        }
        return Optional.of(contentOf(file));
    }

    @Override
    public Optional<String> write(String key, byte[] bytes) throws IOException {
        lock.acquire();
        Path file = fileOf(folder, key);
        Path target = targetOf(file);
        Path draft = draftOf(file, target);
        Optional<String> outsideEdit;
        try {
            Files.deleteIfExists(draft);
            try (FileChannel channel = PrivateFiles.open(draft, CREATE_NEW, WRITE)) {
                disk.apply(Channels.newOutputStream(channel)).write(bytes);
                channel.force(true);
            }
            outsideEdit = keepOutsideEdit(key, file);
            Files.move(draft, target, ATOMIC_MOVE);
        } catch (IOException error) {
            // A partial draft would only fill the disk further. If it stays, the next write replaces it.
            var unused = draft.toFile().delete();
            throw error;
        }
        known.put(key, FileStamp.of(file));
        syncFolderOf(target);
        return outsideEdit;
    }

    @Override
    public void delete(String key) throws IOException {
        lock.acquire();
        Path file = fileOf(folder, key);
        keepOutsideEdit(key, file);
        Path target = targetOf(file);
        Files.deleteIfExists(draftOf(file, target));
        Files.deleteIfExists(target);
        known.put(key, FileStamp.MISSING);
        syncFolderOf(target);
    }

    @Override
    public Optional<String> setAside(String key) throws IOException {
        Path file = fileOf(folder, key);
        // A link stays, and the next save makes its target again.
        Path moved = Files.isRegularFile(file) ? targetOf(file) : file;
        if (Files.notExists(file)) {
            return Optional.empty();
        }
        lock.acquire();
        return Optional.of(Files.move(moved, asideOf(file, name -> true)).toString());
    }

    @Override
    public Optional<String> copyAside(String key) throws IOException {
        Path file = fileOf(folder, key);
        if (Files.notExists(file)) {
            return Optional.empty();
        }
        lock.acquire();
        byte[] content = contentOf(file);
        Path copy = asideOf(file, taken -> !holds(taken, content));
        // Streams, because the caller's interrupt would close a channel.
        if (Files.notExists(copy, NOFOLLOW_LINKS)) {
            PrivateFiles.open(copy, CREATE_NEW, WRITE).close();
            try (FileOutputStream out = new FileOutputStream(copy.toFile())) {
                out.write(content);
                out.getFD().sync();
            } catch (IOException error) {
                var unused = copy.toFile().delete();
                throw error;
            }
        }
        return Optional.of(copy.toString());
    }

    @Override
    public String placeOf(String key) {
        return String.valueOf(fileOf(folder, key).getFileName());
    }

    @Override
    public boolean isChangedByOthers(String key) throws IOException {
        Path file = fileOf(folder, key);
        return Files.isRegularFile(file) && isNews(key, FileStamp.of(file));
    }

    private boolean isNews(String key, FileStamp found) {
        FileStamp expected = known.get(key);
        return expected != null && !found.equals(expected) && !found.equals(FileStamp.MISSING);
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
    private Optional<String> keepOutsideEdit(String key, Path file) throws IOException {
        FileStamp found = FileStamp.of(file);
        if (isNews(key, found)) {
            Path kept = Files.copy(file, asideOf(file, name -> true));
            known.put(key, found);
            System.getLogger("reatom.core.persist.JsonFileStorage")
                    .log(
                            System.Logger.Level.WARNING,
                            file + " was changed by another program; that is kept as " + kept);
            return Optional.of(kept.toString());
        }
        return Optional.empty();
    }

    private static byte[] contentOf(Path file) throws IOException {
        // A stream, because the caller's interrupt would close a channel.
        try (InputStream in = new FileInputStream(file.toFile())) {
            return in.readAllBytes();
        }
    }

    private static boolean holds(Path file, byte[] content) {
        try {
            return Files.size(file) == content.length && Arrays.equals(contentOf(file), content);
        } catch (IOException unreadable) {
            return false;
        }
    }

    /** Follows symbolic links, also to a file that does not exist yet. */
    private static Path targetOf(Path file) throws IOException {
        Path target = file;
        for (int links = 0; Files.isSymbolicLink(target); links++) {
            if (links == MOST_LINKS) {
                throw new FileSystemException(file.toString(), null, "its symbolic links form a loop");
            }
            target = target.resolveSibling(Files.readSymbolicLink(target));
        }
        return target;
    }

    /** The draft lies beside the target, since a rename cannot cross disks. In a foreign folder its name must be ours. */
    private static Path draftOf(Path file, Path target) {
        return target.resolveSibling(target.getFileName() + (target.equals(file) ? ".tmp" : "+draft.tmp"));
    }

    /** Returns the first name for a copy that is free, or whose file {@code skip} does not pass over. */
    private Path asideOf(Path file, Predicate<Path> skip) {
        return folder.resolve(KeyNames.aside(String.valueOf(file.getFileName()), name -> {
            Path taken = folder.resolve(name);
            return Files.exists(taken, NOFOLLOW_LINKS) && skip.test(taken);
        }));
    }

    /** Makes the rename itself survive a power cut. */
    private static void syncFolderOf(Path file) {
        try (FileChannel channel = FileChannel.open(file.resolveSibling("."), READ)) {
            channel.force(true);
        } catch (IOException unsupported) {
            // Windows and some network disks cannot sync a folder. The file is whole either way.
        }
    }

    private record FileStamp(long size, FileTime modified) {
        static final FileStamp MISSING = new FileStamp(-1, FileTime.fromMillis(0));

        static FileStamp of(Path file) throws IOException {
            try {
                BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
                return new FileStamp(attributes.size(), attributes.lastModifiedTime());
            } catch (NoSuchFileException missing) {
                return MISSING;
            }
        }
    }
}
