package reatom.core.persist;

import static reatom.core.Reatom.atom;
import static reatom.core.Reatom.batch;
import static reatom.core.Reatom.onCleanup;
import static reatom.core.Reatom.peek;

import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import reatom.core.Atom;
import reatom.core.Context;
import reatom.core.Wiring;
import reatom.core.persist.RecordMapping.Failed;
import reatom.core.persist.RecordMapping.FoundRecord;
import reatom.core.persist.RecordMapping.Loaded;
import reatom.core.persist.json.UnreadPart;

/**
 * Keeps one atom and its record in step, in one context. A reaction takes the snapshots, so it depends on the atoms inside
 * the value. It does not depend on the atom itself, which would then always be connected: a change hook wakes it instead.
 * Fields that are not volatile are guarded by the context.
 */
final class PersistedAtom<T extends @Nullable Object> {
    private static final int MOST_COMPARED = 256;

    private final RecordMapping<T> mapping;
    private final Atom<T> atom;
    private final SaveReporter reporter;
    private final Atom<Integer> wakeUps = atom(0);

    private volatile @Nullable Storage storage;
    private volatile boolean started;

    /** The id of the record that the atom's state is that of, if any. */
    private volatile @Nullable String recordId;

    private @Nullable Loaded<T> preloaded;
    private Function<T, @Nullable Object> snapshots;

    /** The value that the reaction saw last, and the snapshot that it took. */
    private @Nullable Object seen;

    private @Nullable Object snapshot;

    /** The value was changed in place, so that snapshots cannot be compared. */
    private boolean mutated;

    /** The value came from the storage, so that the next snapshot is not to be saved. */
    private boolean restored = true;

    /** A record that was not loaded may be under the key. */
    private boolean recordInTheWay;

    /** What the record holds beyond the value, so that it must be copied before a save. */
    private List<UnreadPart> unread = List.of();

    /** The storage was closed inside this batch, and took the changes that the change hook has yet to hear of. */
    private boolean savedAtClose;

    /** A slow storage has not answered yet, and saving waits for it. */
    private boolean loading;

    private boolean changedWhileLoading;

    PersistedAtom(RecordMapping<T> mapping, Atom<T> atom) {
        this.mapping = mapping;
        this.atom = atom;
        this.reporter = new SaveReporter(mapping.key());
        this.snapshots = mapping.type().newSnapshots();
    }

    /** Returns the atom's starting value, and starts saving. {@code earlier} is the atom's earlier init middleware. */
    T start(T own, UnaryOperator<T> earlier) {
        started = true;
        Loaded<T> loaded = preloaded;
        preloaded = null;
        if (loaded == null) {
            loading = isSlow();
            loaded = loading ? new RecordMapping.Missing<T>() : mapping.load(this::storage);
        }
        if (loaded instanceof FoundRecord<T> found) {
            loaded = mapping.admit(storage(), found, earlier);
        }
        accept(loaded);
        T first = loaded instanceof FoundRecord<T> found ? found.value() : earlier.apply(own);
        Wiring.reaction(new ChangeWatcher(() -> first), Wiring.nameOf(atom, "persist"));
        FlushInBatch.join(this);
        saveIfMigrated(loaded);
        if (loading) {
            NotificationThread.daemon(() -> reporter.deliver(this::loadSlowly), "reatom-storage-load")
                    .start();
        }
        return first;
    }

    /** Does the work of {@link #start} on this thread, with the context held for moments only. */
    void preload() {
        if (!started) {
            Loaded<T> loaded = loadAndWarm();
            batch(() -> {
                preloaded = started ? null : loaded;
                peek(atom);
            });
        }
    }

    @SuppressWarnings("ReferenceEquality") // The same instance twice is how a change in place shows.
    void changed(T value, @Nullable T previous) {
        mutated |= value == previous && !savedAtClose;
        if (mutated || value != seen) {
            wake();
        }
    }

    /** Saves what the open batch has changed, if this atom's storage is {@code flushed} or may be a wrapper of it. */
    void handOver(Storage flushed, boolean closing) {
        Storage own = storage;
        if (own == null || (own != flushed && (own instanceof QueuedStorage || own instanceof MemoryStorage))) {
            return;
        }
        try {
            T value = peek(atom);
            Object now = peek(() -> snapshots.apply(value));
            if (!restored && (mutated || differs(snapshot, now, value))) {
                snapshot = now;
                mutated = false;
                savedAtClose = closing;
                peek(this::saveChange);
                // If the batch is rolled back, the reaction finds the snapshot changed and saves the old value again.
                Wiring.later(this::afterHandOver, this::afterHandOver);
            }
        } catch (RuntimeException error) {
            reporter.accept(error);
        }
    }

    private void afterHandOver() {
        savedAtClose = false;
        wake();
    }

    /** Follows outside writes until the current scope ends. */
    void follow() {
        Storage source = storage;
        if (source != null) {
            onCleanup(source.subscribe(mapping.key(), id -> reporter.deliver(() -> heard(id)))::dispose);
        }
    }

    private Storage storage() {
        Storage found = storage;
        if (found == null) {
            found = peek(mapping::storage);
            storage = found;
        }
        return found;
    }

    private boolean isSlow() {
        try {
            return storage().isSlow();
        } catch (RuntimeException reportedByTheLoad) {
            return false;
        }
    }

    private Loaded<T> loadAndWarm() {
        Context context = Context.current();
        Loaded<T> loaded = context.detached(() -> mapping.load(this::storage));
        if (loaded instanceof FoundRecord<T> found) {
            try {
                // The first snapshot of many rows is the costly one. Taken here, it holds the context for a chunk at a
                // time.
                var unused = context.<@Nullable Object>detached(
                        () -> found.snapshots().apply(found.value()));
            } catch (RuntimeException reportedByTheReaction) {
                return loaded;
            }
        }
        return loaded;
    }

    private void loadSlowly() {
        Loaded<T> loaded = loadAndWarm();
        batch(() -> {
            loading = false;
            if (changedWhileLoading && loaded instanceof FoundRecord) {
                // The change is newer, but was made without sight of the record.
                recordInTheWay = true;
            } else {
                adopt(loaded);
                saveIfMigrated(loaded);
            }
            if (changedWhileLoading) {
                saveChange();
            }
        });
    }

    /** Reads the record again rather than trusting the news, which a later write may have overtaken. */
    private void heard(String id) {
        String before = recordId;
        if (!id.equals(before) && !isUpToDate()) {
            Loaded<T> loaded = loadAndWarm();
            batch(() -> {
                boolean same =
                        loaded instanceof FoundRecord<T> found && found.id().equals(before);
                if (!same && !loading && Objects.equals(recordId, before)) {
                    adopt(loaded);
                }
            });
        }
    }

    /** News of an own write that a later one has overtaken is common, and must not cost restoring a large value. */
    private boolean isUpToDate() {
        try {
            return storage()
                    .read(mapping.key())
                    .filter(record -> record.id().equals(recordId))
                    .isPresent();
        } catch (RuntimeException reportedByTheLoad) {
            return false;
        }
    }

    private void adopt(Loaded<T> loaded) {
        accept(loaded);
        if (loaded instanceof FoundRecord<T> found) {
            restored = true;
            wake();
            try {
                atom.set(found.value());
            } catch (RuntimeException refused) {
                accept(mapping.setAside(storage(), refused));
            }
        }
    }

    private void accept(Loaded<T> loaded) {
        recordInTheWay = loaded instanceof Failed<T> failed && failed.inTheWay();
        if (loaded instanceof FoundRecord<T> found) {
            recordId = found.id();
            snapshots = found.snapshots();
            reporter.retryWith(null);
            unread = found.origin().unread();
            if (unread.stream().anyMatch(UnreadPart::isMistake)) {
                reportMistakes();
            }
        } else if (loaded instanceof Failed<T> failed) {
            StorageErrors.fail(failed.error());
        }
    }

    /** A long collection that is its own snapshot is compared by identity: a needless save costs less than a pass per edit. */
    private static boolean differs(@Nullable Object before, @Nullable Object snapshot, @Nullable Object value) {
        int size = snapshot instanceof Collection<?> items
                ? items.size()
                : snapshot instanceof Map<?, ?> map ? map.size() : 0;
        return (snapshot == value && size > MOST_COMPARED) ? before != snapshot : !Objects.deepEquals(before, snapshot);
    }

    private void wake() {
        wakeUps.update(count -> count + 1);
    }

    /** The value is probably not what its author meant, and that cannot wait for a save. */
    private void reportMistakes() {
        Storage source = storage();
        try {
            if (source instanceof QueuedStorage) {
                StorageErrors.fail(mapping.keepCopy(source, unread));
                unread = List.of();
                return;
            }
        } catch (RuntimeException triedAgainBeforeTheSave) {
            // Reported below, with no copy yet.
        }
        StorageErrors.fail(mapping.partlyRead(source, unread));
    }

    /**
     * Saves the result of a migration, so that it runs once. A record that this atom only follows is left alone, or two
     * versions would convert it back and forth for ever.
     */
    private void saveIfMigrated(Loaded<T> loaded) {
        if (loaded instanceof FoundRecord<T> found && found.origin().migrated()) {
            Runnable save = () -> {
                if (found.id().equals(recordId) && !mutated) {
                    save(found.origin().expiresAt());
                }
            };
            // Twice later, so that the reaction has taken its snapshot by then.
            Runnable afterReaction = () -> Wiring.later(save);
            Wiring.later(afterReaction, afterReaction);
        }
    }

    private void saveChange() {
        reporter.valueChanged();
        save(null);
    }

    private void save(@Nullable Instant latestEnd) {
        if (loading) {
            changedWhileLoading = true;
            return;
        }
        reporter.retryWith(() -> batch(() -> save(latestEnd)));
        try {
            if (recordInTheWay) {
                storage().setAside(mapping.key());
                recordInTheWay = false;
            } else if (!unread.isEmpty()) {
                StorageErrors.show(mapping.keepCopy(storage(), unread));
            }
            unread = List.of();
            StoredRecord record = mapping.recordOf(snapshot, latestEnd);
            recordId = record.id();
            if (storage() instanceof QueuedStorage) {
                // It tries again by itself, also after this context has closed.
                reporter.retryWith(null);
            }
            storage().write(mapping.key(), record, reporter);
        } catch (RuntimeException error) {
            reporter.accept(error);
        }
    }

    /** The body of the reaction. */
    private final class ChangeWatcher implements Runnable {
        /** The first run is inside the atom's initialisation, where it cannot be read yet. */
        private Supplier<T> value;

        ChangeWatcher(Supplier<T> first) {
            this.value = first;
        }

        @Override
        public void run() {
            wakeUps.get();
            boolean quiet = restored;
            boolean inPlace = mutated;
            Supplier<T> source = value;
            value = atom;
            restored = false;
            mutated = false;
            try {
                T current = peek(source);
                seen = current;
                if (inPlace) {
                    snapshots = mapping.type().newSnapshots();
                }
                Object before = snapshot;
                snapshot = snapshots.apply(current);
                if (!quiet && (inPlace || differs(before, snapshot, current))) {
                    peek(PersistedAtom.this::saveChange);
                }
            } catch (RuntimeException error) {
                // Whatever comes next must be saved, also to clear this failure.
                mutated = true;
                reporter.retryWith(null);
                reporter.valueChanged();
                reporter.accept(error);
            }
        }
    }
}
