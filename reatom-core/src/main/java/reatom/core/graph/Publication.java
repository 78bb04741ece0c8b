package reatom.core.graph;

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
final class Publication {
    /** Published for an atom that holds null, since null itself says that nothing was published. */
    static final Object NULL = new Object();

    /** Published for an atom with a derivation, unless it has a {@link DerivedValue}. */
    static final Object DERIVED = new Object();

    private static final int LARGE = 16_384;

    /** The first node written since the last publication. Most batches have no other. */
    private @Nullable Node first;

    private final ArrayList<Node> others = new ArrayList<>();
    private volatile int phase;

    /** Notes that the holder is about to change an atom. */
    void add(Node atom) {
        if (!atom.is(Node.UNPUBLISHED)) {
            if (first == null) {
                first = atom;
            } else {
                others.add(atom);
            }
            atom.flags |= Node.UNPUBLISHED;
        }
    }

    /** Publishes what was written; the context is held, and no transaction is open. */
    void publish() {
        Node atom = first;
        if (atom != null) {
            if (others.isEmpty() && !atom.is(Node.PUBLISHES_DERIVED)) {
                copy(atom);
            } else {
                publishAll(atom);
            }
            first = null;
        }
    }

    private void publishAll(Node atom) {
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

    private static void copy(Node atom) {
        Object value = held(atom);
        atom.publications++;
        VarHandle.releaseFence();
        atom.published = value;
        atom.flags &= ~Node.UNPUBLISHED;
    }

    private static void copyDerived(Node atom) {
        DerivedValue derived = atom.is(Node.PUBLISHES_DERIVED) ? DerivedValue.of(atom) : null;
        if (derived != null) {
            atom.published = derived;
        }
    }

    /** Returns what {@link DerivedValue#ifCurrent} does, or null. For any thread, which lets a publication finish first. */
    @Nullable
    Object readDerived(Node atom) {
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
    @Nullable
    Object read(Node atom) {
        while (true) {
            int before = phase;
            Object value = (before & 1) == 0 ? atom.published : held(atom);
            VarHandle.acquireFence();
            if (phase == before) {
                return value;
            }
        }
    }

    private static @Nullable Object held(Node atom) {
        if (atom.is(Node.UNSET | Node.DERIVED)) {
            return atom.is(Node.UNSET) ? null : DERIVED;
        }
        Object value = atom.value;
        return value == null ? NULL : value;
    }
}
