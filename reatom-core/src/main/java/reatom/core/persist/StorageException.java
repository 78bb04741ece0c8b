package reatom.core.persist;

import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import reatom.core.persist.backend.BackendException;

/** A failure to open a storage, or to load or save a value. The message names the key and the cause. */
public final class StorageException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** What went wrong. */
    public enum Kind {
        /** The folder is open in another process, or elsewhere in this one. */
        IN_USE,
        /** The storage could not be opened or read, or holds another version. The record may be sound. */
        NOT_LOADED,
        /** The record, or a part of it, is damaged, refused, unknown or in a newer format. A copy is kept. */
        UNREADABLE,
        /** A change was not stored. */
        NOT_SAVED
    }

    private final Kind kind;
    private final @Nullable String key;

    /** Whether saving the same value again would fail in the same way. */
    private final boolean lasting;

    /** Whether the storage has kept the record and tries again by itself, so that the atom need not. */
    private volatile boolean queued;

    StorageException(Kind kind, @Nullable String key, String message, @Nullable Throwable cause) {
        this(
                kind,
                key,
                message,
                cause,
                cause instanceof QueuedStorage.ClosedException
                        || (cause instanceof StorageException known && known.lasting));
    }

    private StorageException(
            Kind kind, @Nullable String key, String message, @Nullable Throwable cause, boolean lasting) {
        super(message, cause);
        this.kind = kind;
        this.key = key;
        this.lasting = lasting;
    }

    static StorageException of(BackendException refusal) {
        Kind kind = switch (refusal.reason()) {
            case IN_USE -> Kind.IN_USE;
            case NO_FOLDER -> Kind.NOT_LOADED;
            case NO_RECORD -> Kind.UNREADABLE;
        };
        return new StorageException(kind, null, describe(refusal), null);
    }

    /** Returns a failure to save that trying again cannot cure. */
    static StorageException unstorable(String problem, @Nullable Throwable cause) {
        return new StorageException(Kind.NOT_SAVED, null, problem, cause, true);
    }

    /** Returns the report of something that a save erases, and that is kept elsewhere. */
    static StorageException keptCopy(String key, String what, String place) {
        return new StorageException(
                Kind.UNREADABLE,
                key,
                "Not all of \"" + key + "\" was read: " + what + ". It is kept as " + place,
                null);
    }

    boolean isLasting() {
        return lasting;
    }

    /** Returns this failure as one that trying again cannot cure. */
    StorageException asLasting() {
        return new StorageException(kind, key, describe(this), getCause(), true);
    }

    /** Returns an equal failure to throw, so that what is added to it as suppressed does not pile up. */
    StorageException copy() {
        return new StorageException(kind, key, describe(this), getCause(), lasting);
    }

    StorageException whileQueued() {
        queued = true;
        return this;
    }

    boolean isQueued() {
        return hasCause(cause -> cause instanceof StorageException known && known.queued);
    }

    boolean isFromClosedStorage() {
        return hasCause(QueuedStorage.ClosedException.class::isInstance);
    }

    /** A storage that wraps ours may have wrapped our failure too. */
    private boolean hasCause(Predicate<Throwable> test) {
        Throwable cause = this;
        for (int depth = 0; cause != null && depth < 10; depth++, cause = cause.getCause()) {
            if (test.test(cause)) {
                return true;
            }
        }
        return false;
    }

    static void throwFirst(List<StorageException> failures) {
        if (!failures.isEmpty()) {
            failures.stream().skip(1).forEach(failures.get(0)::addSuppressed);
            throw failures.get(0);
        }
    }

    static StorageException unreadable(String problem, @Nullable Throwable cause) {
        return new StorageException(Kind.UNREADABLE, null, problem, cause);
    }

    static StorageException notSaved(String key, Throwable cause) {
        return cause instanceof StorageException known && known.kind == Kind.NOT_SAVED && key.equals(known.key)
                ? known
                : new StorageException(
                        Kind.NOT_SAVED, key, "Could not save \"" + key + "\": " + describe(cause), cause);
    }

    /** Returns the cause in words for a user. Only an error with nothing else to say is named by its class. */
    static String describe(Throwable error) {
        String message = error.getMessage();
        Throwable cause = error.getCause();
        if (cause != null && (message == null || message.equals(cause.toString()))) {
            return describe(cause);
        }
        if (error instanceof FileSystemException failure && failure.getReason() == null) {
            return (message == null ? "" : message + ": ") + reasonOf(failure);
        }
        return message == null ? error.toString() : message;
    }

    /** The JDK gives the commonest failures a class in place of a reason. */
    private static String reasonOf(FileSystemException failure) {
        if (failure instanceof AccessDeniedException) {
            return "Permission denied";
        } else if (failure instanceof NoSuchFileException) {
            return "No such file or folder";
        } else if (failure instanceof FileAlreadyExistsException) {
            return "A file of that name is in the way";
        } else if (failure instanceof NotDirectoryException) {
            return "Not a folder";
        } else if (failure instanceof DirectoryNotEmptyException) {
            return "A folder of that name is in the way";
        }
        return "The file cannot be used";
    }

    /** Returns what went wrong. */
    public Kind kind() {
        return kind;
    }

    /** Returns the key of the value, or null if the failure is not about one. */
    public @Nullable String key() {
        return key;
    }
}
