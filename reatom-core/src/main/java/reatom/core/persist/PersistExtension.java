package reatom.core.persist;

import java.lang.ref.WeakReference;
import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;
import reatom.core.Atom;
import reatom.core.Local;
import reatom.core.Unit;
import reatom.core.Wiring;

/** Wires an atom to a {@link PersistedAtom} in each context. */
final class PersistExtension<T extends @Nullable Object> {
    /** The values are weak too, because they refer to their atom. Its hooks keep them alive. */
    private static final Map<Unit, WeakReference<PersistExtension<?>>> OF_ATOM =
            Collections.synchronizedMap(new WeakHashMap<>());

    private final Local<PersistedAtom<T>> perContext = new Local<>();
    private final RecordMapping<T> mapping;
    private final Atom<T> atom;

    private PersistExtension(RecordMapping<T> mapping, Atom<T> atom) {
        this.mapping = mapping;
        this.atom = atom;
    }

    static <T extends @Nullable Object> void apply(RecordMapping<T> mapping, Atom<T> atom) {
        if (OF_ATOM.containsKey(atom.origin())) {
            throw new IllegalStateException(atom.name() + " is persisted already");
        }
        PersistExtension<T> persistence = new PersistExtension<T>(mapping, atom);
        Wiring.<T>aroundInit(atom, (own, next) -> persistence.inContext().start(own, next));
        Wiring.<T>afterChange(atom, (value, previous) -> persistence.inContext().changed(value, previous));
        if (mapping.options().subscribe) {
            Wiring.whileConnected(atom, () -> persistence.inContext().follow());
        }
        OF_ATOM.put(atom.origin(), new WeakReference<>(persistence));
    }

    static void preload(Unit atom) {
        WeakReference<PersistExtension<?>> reference = OF_ATOM.get(atom.origin());
        PersistExtension<?> persistence = reference == null ? null : reference.get();
        if (persistence == null) {
            throw new IllegalArgumentException(atom.name() + " is not persisted");
        }
        persistence.inContext().preload();
    }

    private PersistedAtom<T> inContext() {
        return perContext.ofUnit(atom, () -> new PersistedAtom<T>(mapping, atom));
    }
}
