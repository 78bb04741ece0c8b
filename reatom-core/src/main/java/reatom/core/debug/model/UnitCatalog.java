package reatom.core.debug.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import reatom.core.Context;
import reatom.core.Unit;

/** The handles of a context's units, and the named ones in order. Every call needs the context held. */
final class UnitCatalog {
    private static final Comparator<UnitHandle> BY_NAME = Comparator.comparing(handle -> handle.name);

    private final Context context;
    private final Map<Unit, UnitHandle> handles = new WeakHashMap<>();
    private List<UnitHandle> named = List.of();

    UnitCatalog(Context context) {
        this.context = context;
    }

    UnitHandle handleOf(Unit unit) {
        return handles.computeIfAbsent(unit, UnitHandle::new);
    }

    /** Returns the named units, sorted: the very same list for as long as none has come or gone. */
    List<UnitHandle> named() {
        List<Unit> units = context.namedUnits();
        List<UnitHandle> added = new ArrayList<>();
        // The context lists the newest last.
        for (int i = units.size() - 1; i >= 0 && !handleOf(units.get(i)).listed; i--) {
            UnitHandle handle = handleOf(units.get(i));
            handle.listed = true;
            added.add(handle);
        }
        if (!added.isEmpty() || units.size() != named.size()) {
            List<UnitHandle> all = new ArrayList<>(named);
            all.removeIf(handle -> handle.unit.refersTo(null));
            all.addAll(added);
            all.sort(BY_NAME);
            named = all;
        }
        return named;
    }
}
