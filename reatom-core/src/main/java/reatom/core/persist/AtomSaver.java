package reatom.core.persist;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import reatom.core.Reatom;
import reatom.core.persist.RecordMapping.Failed;
import reatom.core.persist.RecordMapping.FoundRecord;
import reatom.core.persist.RecordMapping.Loaded;
import reatom.core.persist.json.UnreadPart;

/**
 * Hands one atom's snapshots to its storage, and knows how far the load and the latest save have come. Fields that are not
 * volatile are guarded by the context.
 */
final class AtomSaver {
    /** What is known of the record under the key. */
    enum LoadState {
        /** A slow storage has not answered yet, and saving waits for it. */
        LOADING,
        /** The same, and the atom has changed meanwhile. */
        CHANGED_WHILE_LOADING,
        /** There is no record, or the atom has seen it, so a save may replace it. */
        LOADED,
        /** A record that the atom has not seen may be there, so a save sets it aside first. */
        RECORD_IN_THE_WAY
    }

    /** How far a save has come. */
    private enum SaveState {
        /** The storage has been given the record and has said nothing yet, so a read may still find an older one. */
        SENT,
        /** One of our storages has the record, and tries until it is stored. */
        QUEUED,
        STORED,
        /** Only the atom has the change. */
        FAILED
    }

    /** The length of the start of an id that is the same in all records of one saver: half of its random bits. */
    private static final int OWN_PART = 19;

    private final RecordMapping<?> mapping;
    private final StoredKey stored;
    private final SaveReporter reporter;
    private final String ownIds = StoredRecord.newId().substring(0, OWN_PART);

    private volatile LoadState loadState = LoadState.LOADED;
    private volatile @Nullable String loadedId;

    /** The latest save since the last load. */
    private volatile @Nullable Save latest;

    /** What the record holds beyond the value, so that it must be copied before a save. */
    private List<UnreadPart> unread = List.of();

    AtomSaver(RecordMapping<?> mapping, StoredKey stored, SaveReporter reporter) {
        this.mapping = mapping;
        this.stored = stored;
        this.reporter = reporter;
    }

    /**
     * The records that are no news to the atom at one moment: the one that it holds, and while a read may miss its latest
     * save, also those that came before.
     */
    record KnownRecords(@Nullable String current, @Nullable String loaded, String ownIds, boolean readsMayLag) {
        boolean contain(String id) {
            return id.equals(current) || (readsMayLag && (id.startsWith(ownIds) || id.equals(loaded)));
        }
    }

    KnownRecords knownRecords() {
        Save save = latest;
        return save == null
                ? new KnownRecords(loadedId, loadedId, ownIds, false)
                : new KnownRecords(
                        save.id, loadedId, ownIds, save.state == SaveState.SENT || save.state == SaveState.FAILED);
    }

    LoadState loadState() {
        return loadState;
    }

    void startLoading() {
        loadState = LoadState.LOADING;
    }

    /** Takes what a load has found, when the atom has not changed since. */
    void loaded(Loaded<?> loaded) {
        loadState = loaded instanceof Failed<?> failed && failed.inTheWay()
                ? LoadState.RECORD_IN_THE_WAY
                : LoadState.LOADED;
        if (loaded instanceof FoundRecord<?> found) {
            loadedId = found.id();
            latest = null;
            UnsavedAtoms.mark(this, false);
            reporter.retryWith(null);
            unread = found.origin().unread();
            if (unread.stream().anyMatch(UnreadPart::isMistake)) {
                reportMistakes();
            }
        } else if (loaded instanceof Failed<?> failed) {
            StorageErrors.fail(failed.error());
        }
    }

    /** Saves the change that waited for a slow load. It is newer than the record, but was made without sight of it. */
    void loadedAfterChange(Loaded<?> loaded) {
        if (loaded instanceof FoundRecord) {
            loadState = LoadState.RECORD_IN_THE_WAY;
        } else {
            loaded(loaded);
        }
        tryAgain();
    }

    /** The value is probably not what its author meant, and that cannot wait for a save. */
    private void reportMistakes() {
        try {
            if (stored.canCopy()) {
                StorageErrors.fail(mapping.keepCopy(stored, unread));
                unread = List.of();
                return;
            }
        } catch (RuntimeException triedAgainBeforeTheSave) {
            // Reported below, with no copy yet.
        }
        StorageErrors.fail(mapping.partlyRead(stored, unread));
    }

    /** Saves a snapshot in a record that ends at {@code latestEnd} or sooner. */
    void save(@Nullable Object snapshot, @Nullable Instant latestEnd) {
        reporter.valueChanged();
        send(new Save(snapshot, latestEnd));
    }

    /** Notes a change of which no snapshot could be taken. */
    void cannotSave(RuntimeException error) {
        reporter.retryWith(null);
        reporter.valueChanged();
        Save save = new Save(null, null);
        latest = save;
        save.accept(StorageException.notSaved(stored.name, error).asLasting());
    }

    private void tryAgain() {
        Save save = latest;
        if (save != null && save.state == SaveState.FAILED && !save.failure().isLasting()) {
            send(new Save(save.snapshot, save.latestEnd));
        }
    }

    private void send(Save save) {
        latest = save;
        if (loadState == LoadState.LOADING || loadState == LoadState.CHANGED_WHILE_LOADING) {
            loadState = LoadState.CHANGED_WHILE_LOADING;
            save.end(new StorageException(StorageException.Kind.NOT_SAVED, null, "it is still loading", null));
            return;
        }
        reporter.retryWith(() -> Reatom.batch(this::tryAgain));
        UnsavedAtoms.mark(this, false);
        try {
            if (loadState == LoadState.RECORD_IN_THE_WAY) {
                stored.setAside();
                loadState = LoadState.LOADED;
            } else if (!unread.isEmpty()) {
                StorageErrors.show(mapping.keepCopy(stored, unread));
            }
            unread = List.of();
            if (stored.write(mapping.recordOf(save.id, save.snapshot, save.latestEnd), save, reporter)) {
                save.queued();
            }
        } catch (RuntimeException error) {
            save.accept(error);
        }
    }

    /** Tries once more to hand over a change that belongs in {@code closing}, and returns its failure if it still has one. */
    Optional<StorageException> saveBeforeClose(Storage closing) {
        if (stored.isIn(closing) || (loadState == LoadState.CHANGED_WHILE_LOADING && stored.mayBeIn(closing))) {
            reporter.tryInContext(() -> {
                if (loadState == LoadState.CHANGED_WHILE_LOADING) {
                    loadState = LoadState.RECORD_IN_THE_WAY;
                }
                tryAgain();
            });
        }
        Save save = latest;
        // A change that came after an earlier close is not this storage's to answer for.
        return Optional.ofNullable(save != null && save.state == SaveState.FAILED ? save.failure() : null)
                .filter(failure -> stored.isIn(closing) && !failure.isFromClosedStorage())
                .map(failure -> StorageException.notSaved(stored.name, failure).copy());
    }

    /** One record on its way, which takes the outcomes from the storage on any thread. */
    private final class Save implements Consumer<@Nullable Throwable> {
        final String id = ownIds + StoredRecord.newId().substring(OWN_PART);
        final @Nullable Object snapshot;
        final @Nullable Instant latestEnd;
        volatile SaveState state = SaveState.SENT;

        /** The failure that it was told of last. */
        private volatile @Nullable StorageException failure;

        Save(@Nullable Object snapshot, @Nullable Instant latestEnd) {
            this.snapshot = snapshot;
            this.latestEnd = latestEnd;
        }

        StorageException failure() {
            return requireNonNull(failure);
        }

        synchronized void queued() {
            if (state == SaveState.SENT) {
                state = SaveState.QUEUED;
            }
        }

        @Override
        public void accept(@Nullable Throwable error) {
            StorageException failed = error == null ? null : StorageException.notSaved(stored.name, error);
            end(failed);
            Save newest = latest;
            // A late word about an older record must not overrule what is known of the newest.
            if (newest == this || newest == null || (newest.state != SaveState.STORED && newest.failure == null)) {
                reporter.accept(failed);
            }
        }

        synchronized void end(@Nullable StorageException failed) {
            if (failed == null) {
                state = SaveState.STORED;
            } else {
                failure = failed;
                state = failed.isQueued() ? SaveState.QUEUED : SaveState.FAILED;
            }
            if (state == SaveState.FAILED && latest == this) {
                UnsavedAtoms.mark(AtomSaver.this, true);
            }
        }
    }
}
