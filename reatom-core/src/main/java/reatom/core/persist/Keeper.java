package reatom.core.persist;

import static reatom.core.Reatom.atom;
import static reatom.core.Reatom.batch;
import static reatom.core.Reatom.onCleanup;
import static reatom.core.Reatom.peek;

import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import reatom.core.Atom;
import reatom.core.Context;
import reatom.core.Wiring;
import reatom.core.persist.Slot.Failed;
import reatom.core.persist.Slot.Found;
import reatom.core.persist.Slot.Loaded;

/**
 * Keeps one atom and its record in step, in one context. A reaction takes the snapshots, so it depends on the atoms inside
 * the value. It does not depend on the atom itself, which would then always be connected: a change hook wakes it instead.
 * Fields that are not volatile are guarded by the context.
 */
final class Keeper<T extends @Nullable Object> {
    private final Slot<T> slot;
    private final Atom<T> atom;
    private final Inbox inbox;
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

    /** A slow storage has not answered yet, and saving waits for it. */
    private boolean loading;

    private boolean changedWhileLoading;

    Keeper(Slot<T> slot, Atom<T> atom) {
        this.slot = slot;
        this.atom = atom;
        this.inbox = new Inbox(slot.key());
        this.snapshots = slot.type().newSnapshots();
    }

    /** Returns the atom's starting value, and starts saving. {@code earlier} is the atom's earlier init middleware. */
    T start(T own, UnaryOperator<T> earlier) {
        started = true;
        Loaded<T> loaded = preloaded;
        preloaded = null;
        if (loaded == null) {
            loading = isSlow();
            loaded = loading ? new Slot.Missing<T>() : slot.load(this::storage);
        }
        if (loaded instanceof Found<T> found) {
            loaded = slot.admit(storage(), found, earlier);
        }
        accept(loaded);
        T first = loaded instanceof Found<T> found ? found.value() : earlier.apply(own);
        Wiring.reaction(new Watch(() -> first), Wiring.nameOf(atom, "persist"));
        if (loading) {
            Courier.daemon(() -> inbox.deliver(this::loadSlowly), "reatom-storage-load")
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
        mutated |= value == previous;
        if (mutated || value != seen) {
            wake();
        }
    }

    /** Follows outside writes until the current scope ends. */
    void follow() {
        Storage source = storage;
        if (source != null) {
            onCleanup(source.subscribe(slot.key(), id -> inbox.deliver(() -> heard(id)))::dispose);
        }
    }

    private Storage storage() {
        Storage found = storage;
        if (found == null) {
            found = peek(slot::storage);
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
        Loaded<T> loaded = context.detached(() -> slot.load(this::storage));
        if (loaded instanceof Found<T> found) {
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
            if (changedWhileLoading && loaded instanceof Found) {
                // The change is newer, but was made without sight of the record.
                recordInTheWay = true;
            } else {
                adopt(loaded);
            }
            if (changedWhileLoading) {
                save();
            }
        });
    }

    /** Reads the record again rather than trusting the news, which a later write may have overtaken. */
    private void heard(String id) {
        String before = recordId;
        if (!id.equals(before) && !isUpToDate()) {
            Loaded<T> loaded = loadAndWarm();
            batch(() -> {
                boolean same = loaded instanceof Found<T> found && found.id().equals(before);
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
                    .read(slot.key())
                    .filter(record -> record.id().equals(recordId))
                    .isPresent();
        } catch (RuntimeException reportedByTheLoad) {
            return false;
        }
    }

    private void adopt(Loaded<T> loaded) {
        accept(loaded);
        if (loaded instanceof Found<T> found) {
            restored = true;
            wake();
            try {
                atom.set(found.value());
            } catch (RuntimeException refused) {
                accept(slot.setAside(storage(), refused));
            }
        }
    }

    private void accept(Loaded<T> loaded) {
        recordInTheWay = loaded instanceof Failed<T> failed && failed.inTheWay();
        if (loaded instanceof Found<T> found) {
            recordId = found.id();
            snapshots = found.snapshots();
        } else if (loaded instanceof Failed<T> failed) {
            Status.fail(failed.error());
        }
    }

    private void wake() {
        wakeUps.update(count -> count + 1);
    }

    private void save() {
        if (loading) {
            changedWhileLoading = true;
            return;
        }
        try {
            if (recordInTheWay) {
                storage().setAside(slot.key());
                recordInTheWay = false;
            }
            StoredRecord record = slot.recordOf(snapshot);
            recordId = record.id();
            storage().write(slot.key(), record, inbox::saved);
        } catch (RuntimeException error) {
            inbox.saved(error);
        }
    }

    /** The body of the reaction. */
    private final class Watch implements Runnable {
        /** The first run is inside the atom's initialisation, where it cannot be read yet. */
        private Supplier<T> value;

        Watch(Supplier<T> first) {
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
                    snapshots = slot.type().newSnapshots();
                }
                Object before = snapshot;
                snapshot = snapshots.apply(current);
                if (!quiet && (inPlace || !Objects.deepEquals(before, snapshot))) {
                    peek(Keeper.this::save);
                }
            } catch (RuntimeException error) {
                // Whatever comes next must be saved, also to clear this failure.
                mutated = true;
                inbox.saved(error);
            }
        }
    }
}
