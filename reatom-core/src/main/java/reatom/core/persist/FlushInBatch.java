package reatom.core.persist;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.WeakHashMap;
import reatom.core.Context;
import reatom.core.Local;

/** Lets a flush inside a batch reach the changes that atoms would hand over only at its end. */
final class FlushInBatch {
    /** Weak, so that a dropped atom is collected. Guarded by the context. */
    private static final Local<Set<PersistedAtom<?>>> ATOMS = new Local<>();

    private FlushInBatch() {}

    static void join(PersistedAtom<?> atom) {
        atoms().add(atom);
    }

    static void handOver(Storage storage, boolean closing) {
        Context context = Context.current();
        if (context.isHeldByCurrentThread() && !context.isClosed()) {
            List.copyOf(atoms()).forEach(atom -> atom.handOver(storage, closing));
        }
    }

    private static Set<PersistedAtom<?>> atoms() {
        return ATOMS.ofContext(() -> Collections.newSetFromMap(new WeakHashMap<>()));
    }
}
