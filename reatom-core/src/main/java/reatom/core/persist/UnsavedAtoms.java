package reatom.core.persist;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.WeakHashMap;

/** The atoms, of all contexts, that hold a change which no storage answers for. A storage asks them before it closes. */
final class UnsavedAtoms {
    /** Weak, so that a dropped atom is collected. */
    private static final Set<AtomSaver> SAVERS =
            Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));

    private UnsavedAtoms() {}

    static void mark(AtomSaver saver, boolean unsaved) {
        if (unsaved) {
            SAVERS.add(saver);
        } else {
            SAVERS.remove(saver);
        }
    }

    /** Makes the atoms of {@code closing} try again, and returns the failures of those that still cannot hand over. */
    static List<StorageException> handOver(Storage closing) {
        return SaveRetries.lastAttempts(() -> {
            List<AtomSaver> savers;
            synchronized (SAVERS) {
                savers = List.copyOf(SAVERS);
            }
            return savers.stream()
                    .flatMap(saver -> saver.saveBeforeClose(closing).stream())
                    .toList();
        });
    }
}
