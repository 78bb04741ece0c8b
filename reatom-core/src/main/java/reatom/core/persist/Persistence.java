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

/** Wires an atom to a {@link Keeper} in each context. */
final class Persistence<T extends @Nullable Object> {
    /** The values are weak too, because they refer to their atom. Its hooks keep them alive. */
    private static final Map<Unit, WeakReference<Persistence<?>>> OF_ATOM =
            Collections.synchronizedMap(new WeakHashMap<>());

    private final Local<Keeper<T>> keepers = new Local<>();
    private final Slot<T> slot;
    private final Atom<T> atom;

    private Persistence(Slot<T> slot, Atom<T> atom) {
        this.slot = slot;
        this.atom = atom;
    }

    static <T extends @Nullable Object> void apply(Slot<T> slot, Atom<T> atom) {
        if (OF_ATOM.containsKey(atom.origin())) {
            throw new IllegalStateException(atom.name() + " is persisted already");
        }
        Persistence<T> persistence = new Persistence<T>(slot, atom);
        Wiring.<T>aroundInit(atom, (own, next) -> persistence.keeper().start(own, next));
        Wiring.<T>afterChange(atom, (value, previous) -> persistence.keeper().changed(value, previous));
        if (slot.options().subscribe) {
            Wiring.whileConnected(atom, () -> persistence.keeper().follow());
        }
        OF_ATOM.put(atom.origin(), new WeakReference<>(persistence));
    }

    static void preload(Unit atom) {
        WeakReference<Persistence<?>> reference = OF_ATOM.get(atom.origin());
        Persistence<?> persistence = reference == null ? null : reference.get();
        if (persistence == null) {
            throw new IllegalArgumentException(atom.name() + " is not persisted");
        }
        persistence.keeper().preload();
    }

    private Keeper<T> keeper() {
        return keepers.ofUnit(atom, () -> new Keeper<T>(slot, atom));
    }
}
