package reatom.core.persist;

import static reatom.core.Reatom.atom;
import static reatom.core.Reatom.peek;

import java.time.Instant;
import java.util.Collection;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import reatom.core.Atom;
import reatom.core.Wiring;

/**
 * Notices the changes of one atom in one context, and gives their snapshots to the saver. A reaction takes the snapshots, so
 * it depends on the atoms inside the value. It does not depend on the atom itself, which would then always be connected: a
 * change hook wakes it instead. The context guards all fields.
 */
final class SnapshotTaker<T extends @Nullable Object> {
    private static final int MOST_COMPARED = 256;

    /** What the next snapshot means. */
    private enum ValueState {
        /** The value came from the storage, or is the atom's starting value. It is not to be saved. */
        RESTORED,
        /** It is saved if it differs from the one before. */
        COMPARABLE,
        /** The value was changed in place, or the last snapshot failed. It is saved in any case. */
        NOT_COMPARABLE,
        /** The storage was closed inside this batch, and took the changes that the change hook has yet to hear of. */
        SAVED_AT_CLOSE
    }

    private final Atom<T> atom;
    private final DataType<T> type;
    private final AtomSaver saver;
    private final Atom<Integer> wakeUps = atom(0);

    private ValueState state = ValueState.RESTORED;
    private Function<T, @Nullable Object> snapshots;

    /** The value that was seen last, and the snapshot that was taken last. */
    private @Nullable Object seen;

    private @Nullable Object snapshot;

    /** Gives the value. The first run is inside the atom's initialisation, where the atom cannot be read yet. */
    private Supplier<T> value;

    SnapshotTaker(Atom<T> atom, DataType<T> type, AtomSaver saver) {
        this.atom = atom;
        this.type = type;
        this.saver = saver;
        this.snapshots = type.newSnapshots();
        this.value = atom;
    }

    void start(T first) {
        seen = first;
        value = () -> first;
        Wiring.reaction(this::react, Wiring.nameOf(atom, "persist"));
    }

    /** Uses a function that has taken a snapshot of a loaded value already. */
    void use(Function<T, @Nullable Object> warmed) {
        snapshots = warmed;
    }

    /** Gives the atom a value from the storage, without saving it again. */
    void restore(T stored) {
        state = ValueState.RESTORED;
        wake();
        try {
            atom.set(stored);
        } finally {
            seen = peek(atom);
        }
    }

    @SuppressWarnings("ReferenceEquality") // The same instance twice is how a change in place shows.
    void changed(T now, @Nullable T previous) {
        if (now == previous && state == ValueState.COMPARABLE) {
            state = ValueState.NOT_COMPARABLE;
        }
        if (state == ValueState.NOT_COMPARABLE || now != seen) {
            wake();
        }
    }

    /** Saves the last snapshot although it has not changed, unless a change is about to be saved anyway. */
    void saveAgain(@Nullable Instant latestEnd) {
        if (state != ValueState.NOT_COMPARABLE) {
            saver.save(snapshot, latestEnd);
        }
    }

    /** Saves what the open batch has changed so far. */
    void handOver(boolean closing) {
        try {
            T current = peek(atom);
            Object now = peek(() -> snapshots.apply(current));
            if (isToBeSaved(state, current, now)) {
                snapshot = now;
                state = closing ? ValueState.SAVED_AT_CLOSE : ValueState.COMPARABLE;
                peek(() -> saver.save(now, null));
                // If the batch is rolled back, the reaction finds the snapshot changed and saves the old value again.
                Wiring.later(this::afterHandOver, this::afterHandOver);
            }
        } catch (RuntimeException error) {
            saver.cannotSave(error);
        }
    }

    private void afterHandOver() {
        if (state == ValueState.SAVED_AT_CLOSE) {
            state = ValueState.COMPARABLE;
        }
        wake();
    }

    private void react() {
        wakeUps.get();
        ValueState before = state;
        Supplier<T> source = value;
        value = atom;
        state = before == ValueState.SAVED_AT_CLOSE ? before : ValueState.COMPARABLE;
        try {
            T current = peek(source);
            if (before == ValueState.NOT_COMPARABLE) {
                snapshots = type.newSnapshots();
            }
            Object now = snapshots.apply(current);
            boolean changed = isToBeSaved(before, current, now);
            seen = current;
            snapshot = now;
            if (changed) {
                peek(() -> saver.save(now, null));
            }
        } catch (RuntimeException error) {
            // Whatever comes next must be saved, also to clear this failure.
            state = ValueState.NOT_COMPARABLE;
            saver.cannotSave(error);
        }
    }

    @SuppressWarnings("ReferenceEquality") // Any other instance was written after the restore.
    private boolean isToBeSaved(ValueState meaning, T current, @Nullable Object now) {
        return switch (meaning) {
            case RESTORED -> current != seen;
            case NOT_COMPARABLE -> true;
            case COMPARABLE, SAVED_AT_CLOSE -> differs(snapshot, now, current);
        };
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
}
