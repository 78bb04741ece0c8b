package reatom.core.debug.model;

import java.lang.ref.WeakReference;
import org.jspecify.annotations.Nullable;
import reatom.core.Unit;

/** A weak reference to a unit, with its name. An inspection has one for each unit. */
public final class UnitHandle {
    final WeakReference<Unit> unit;
    final String name;

    // Guarded by the context.
    long runs;
    boolean listed;

    /** The latest change during the inspection. */
    @Nullable
    JournalEntry lastChange;

    UnitHandle(Unit unit) {
        this.unit = new WeakReference<>(unit);
        name = unit.name();
    }

    /** Returns the unit's name as one short line. */
    public String name() {
        return DisplayNames.printable(name);
    }
}
