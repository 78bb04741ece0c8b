package reatom.core.lock;

import java.lang.invoke.VarHandle;
import java.util.ArrayList;
import org.jspecify.annotations.Nullable;

/**
 * Shows the writes of a finished batch to the threads that do not hold the context, all at one instant.
 *
 * <p>An atom's node has two values: the holder's, and the published one. Publishing copies the first to the second for each
 * written node. While several are copied the phase is odd, and readers take the holder's values, which are final by then.
 * So the batch appears when the phase turns odd, and no reader waits, even for a holder that is paused half way.
 */
public final class Publication {
    /** Published for an atom that holds null, since null itself says that nothing was published. */
    public static final Object NULL = new Object();

    /** Published for an atom with a derivation, unless it has a {@link DerivedValue}. */
    public static final Object DERIVED = new Object();

    private static final int LARGE = 16_384;

    /** The first node written since the last publication. Most batches have no other. */
    private @Nullable Publishable first;

    private final ArrayList<Publishable> others = new ArrayList<>();
    private volatile int phase;

    /** Notes that the holder is about to change an atom that is not waiting here yet. */
    public void add(Publishable atom) {
        if (first == null) {
            first = atom;
        } else {
            others.add(atom);
        }
    }

    /** Publishes what was written; the context is held, and no transaction is open. */
    public void publish() {
        Publishable atom = first;
        if (atom != null) {
            if (others.isEmpty() && !atom.publishesDerived()) {
                copy(atom);
            } else {
                publishAll(atom);
            }
            first = null;
        }
    }

    private void publishAll(Publishable atom) {
        int count = others.size();
        int odd = phase | 1;
        phase = odd;
        copy(atom);
        for (int i = 0; i < count; i++) {
            copy(others.get(i));
        }
        try {
            copyDerived(atom);
            for (int i = 0; i < count; i++) {
                copyDerived(others.get(i));
            }
        } finally {
            phase = odd + 1;
        }
        // The holder's later writes must not be seen by a reader that still finds the phase odd.
        VarHandle.storeStoreFence();
        others.clear();
        if (count > LARGE) {
            others.trimToSize();
        }
    }

    private static void copy(Publishable atom) {
        Object value = atom.heldValue();
        atom.publications++;
        VarHandle.releaseFence();
        atom.published = value;
        atom.wasPublished();
    }

    private static void copyDerived(Publishable atom) {
        DerivedValue derived = atom.publishesDerived() ? atom.derivedValue() : null;
        if (derived != null) {
            atom.published = derived;
        }
    }

    /** Returns an atom's published value or {@link #NULL}, or null if only the holder can tell. For any thread. */
    public @Nullable Object read(Publishable atom) {
        Object value = readStored(atom);
        return value == DERIVED || value instanceof DerivedValue ? readDerived(atom) : value;
    }

    /** Returns what {@link DerivedValue#ifCurrent} does, or null. For any thread, which lets a publication finish first. */
    public @Nullable Object readDerived(Publishable atom) {
        while (true) {
            int before = phase;
            Object value = atom.published;
            VarHandle.acquireFence();
            if ((before & 1) == 0 && phase == before) {
                return value instanceof DerivedValue derived ? derived.ifCurrent() : null;
            }
            Thread.onSpinWait();
        }
    }

    /** Returns the atom's last published value, a marker, or null if it has none yet. For any thread. */
    private @Nullable Object readStored(Publishable atom) {
        while (true) {
            int before = phase;
            Object value = (before & 1) == 0 ? atom.published : atom.heldValue();
            VarHandle.acquireFence();
            if (phase == before) {
                return value;
            }
        }
    }
}
