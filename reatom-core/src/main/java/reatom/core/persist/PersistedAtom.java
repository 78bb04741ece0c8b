package reatom.core.persist;

import static reatom.core.Reatom.batch;
import static reatom.core.Reatom.onCleanup;
import static reatom.core.Reatom.peek;

import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import reatom.core.Atom;
import reatom.core.Context;
import reatom.core.Wiring;
import reatom.core.persist.AtomSaver.KnownRecords;
import reatom.core.persist.AtomSaver.LoadState;
import reatom.core.persist.RecordMapping.Failed;
import reatom.core.persist.RecordMapping.FoundRecord;
import reatom.core.persist.RecordMapping.Loaded;
import reatom.core.persist.RecordMapping.NoNews;

/**
 * Keeps one atom and its record in step, in one context. This class brings records into the atom: at its first use, and when
 * others write. Changes go the other way through a {@link SnapshotTaker} and an {@link AtomSaver}, which hold the states of
 * the value, the load and the save.
 */
final class PersistedAtom<T extends @Nullable Object> {
    private final RecordMapping<T> mapping;
    private final Atom<T> atom;
    private final StoredKey stored;
    private final SaveReporter reporter;
    private final AtomSaver saver;
    private final SnapshotTaker<T> snapshots;

    private volatile boolean started;

    /** Guarded by the context. */
    private @Nullable Loaded<T> preloaded;

    PersistedAtom(RecordMapping<T> mapping, Atom<T> atom) {
        this.mapping = mapping;
        this.atom = atom;
        this.stored = new StoredKey(mapping.key(), mapping.source());
        this.reporter = new SaveReporter(mapping.key());
        this.saver = new AtomSaver(mapping, stored, reporter);
        this.snapshots = new SnapshotTaker<T>(atom, mapping.type(), saver);
    }

    /** Returns the atom's starting value, and starts saving. {@code earlier} is the atom's earlier init middleware. */
    T start(T own, UnaryOperator<T> earlier) {
        started = true;
        Loaded<T> loaded = preloaded;
        preloaded = null;
        boolean slow = loaded == null && isSlow();
        if (loaded == null) {
            loaded = slow ? new RecordMapping.Missing<T>() : mapping.load(stored, id -> false);
        }
        if (loaded instanceof FoundRecord<T> found) {
            loaded = mapping.admit(stored, found, earlier);
        }
        accept(loaded);
        if (slow) {
            saver.startLoading();
        }
        T first = loaded instanceof FoundRecord<T> found ? found.value() : earlier.apply(own);
        snapshots.start(first);
        FlushInBatch.join(this);
        saveIfMigrated(loaded);
        if (slow) {
            NotificationThread.daemon(() -> reporter.deliver(this::loadSlowly), "reatom-storage-load")
                    .start();
        }
        return first;
    }

    /** Does the work of {@link #start} on this thread, with the context held for moments only. */
    void preload() {
        if (!started) {
            Loaded<T> loaded = loadAndWarm(id -> false);
            batch(() -> {
                preloaded = started ? null : loaded;
                peek(atom);
            });
        }
    }

    void changed(T value, @Nullable T previous) {
        snapshots.changed(value, previous);
    }

    /** Saves what the open batch has changed, if this atom's storage is {@code flushed} or may be a wrapper of it. */
    void handOver(Storage flushed, boolean closing) {
        if (stored.mayBeIn(flushed)) {
            snapshots.handOver(closing);
        }
    }

    /** Follows outside writes until the current scope ends. */
    void follow() {
        stored.storageIfKnown()
                .ifPresent(storage ->
                        onCleanup(storage.subscribe(stored.name, id -> reporter.deliver(() -> heard(id)))::dispose));
    }

    private boolean isSlow() {
        try {
            return stored.storage().isSlow();
        } catch (RuntimeException reportedByTheLoad) {
            return false;
        }
    }

    private Loaded<T> loadAndWarm(Predicate<String> isKnown) {
        Context context = Context.current();
        Loaded<T> loaded = context.detached(() -> mapping.load(stored, isKnown));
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
        Loaded<T> loaded = loadAndWarm(id -> false);
        batch(() -> {
            // In any other state, a close has stopped waiting for this load.
            if (saver.loadState() == LoadState.CHANGED_WHILE_LOADING) {
                saver.loadedAfterChange(loaded);
            } else if (saver.loadState() == LoadState.LOADING) {
                adopt(loaded);
                saveIfMigrated(loaded);
            }
        });
    }

    /** Reads the record again rather than trusting the news, which a later write may have overtaken. */
    private void heard(String id) {
        if (saver.knownRecords().contain(id)) {
            return;
        }
        // Asked with the context held, so that the read below cannot overtake a save that is being handed over.
        KnownRecords before = batch(saver::knownRecords);
        BooleanSupplier overtaken = () -> !Objects.equals(saver.knownRecords().current(), before.current());
        Loaded<T> loaded = loadAndWarm(found -> before.contain(found) || overtaken.getAsBoolean());
        boolean closed = loaded instanceof Failed<T> failed && failed.error().isFromClosedStorage();
        if (!(loaded instanceof NoNews) && !closed) {
            batch(() -> {
                LoadState state = saver.loadState();
                if ((state == LoadState.LOADED || state == LoadState.RECORD_IN_THE_WAY) && !overtaken.getAsBoolean()) {
                    adopt(loaded);
                }
            });
        }
    }

    private void adopt(Loaded<T> loaded) {
        accept(loaded);
        if (loaded instanceof FoundRecord<T> found) {
            try {
                snapshots.restore(found.value());
            } catch (RuntimeException refused) {
                accept(mapping.setAside(stored, refused));
            }
        }
    }

    private void accept(Loaded<T> loaded) {
        saver.loaded(loaded);
        if (loaded instanceof FoundRecord<T> found) {
            snapshots.use(found.snapshots());
        }
    }

    /**
     * Saves the result of a migration, so that it runs once. A record that this atom only follows is left alone, or two
     * versions would convert it back and forth for ever.
     */
    private void saveIfMigrated(Loaded<T> loaded) {
        if (loaded instanceof FoundRecord<T> found && found.origin().migrated()) {
            Runnable save = () -> {
                if (found.id().equals(saver.knownRecords().current())) {
                    snapshots.saveAgain(found.origin().expiresAt());
                }
            };
            // Twice later, so that the reaction has taken its snapshot by then.
            Runnable afterReaction = () -> Wiring.later(save);
            Wiring.later(afterReaction, afterReaction);
        }
    }
}
