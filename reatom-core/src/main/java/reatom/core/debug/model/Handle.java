package reatom.core.debug.model;

import java.lang.ref.WeakReference;
import reatom.core.Unit;

/** Stands for a unit without keeping it alive. An inspection has one for each unit. */
public final class Handle {
    final WeakReference<Unit> unit;
    final String name;

    // Guarded by the context.
    long runs;
    boolean listed;

    Handle(Unit unit) {
        this.unit = new WeakReference<>(unit);
        name = unit.name();
    }

    /** Returns the unit's name as one short line. */
    public String name() {
        return Names.printable(name);
    }
}
