package reatom.core.debug.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import reatom.core.Context;
import reatom.core.Unit;
import reatom.core.check.CheckedUnit;
import reatom.core.check.Place;
import reatom.core.graph.Graph;
import reatom.core.lock.ThreadState;

/** The handles of a context's units, and those that can be listed, in order. Every call needs the context held. */
final class UnitCatalog {
    /** What is named after a route's path comes last. */
    private static final Comparator<UnitHandle> BY_NAME = Comparator.<UnitHandle, Boolean>comparing(
                    handle -> handle.name.startsWith("/"))
            .thenComparing(handle -> handle.name);

    /** A line may have made an atom for each of a million rows. */
    private static final int MOST_OF_A_LINE = 20;

    private final Context context;
    private final Map<Unit, UnitHandle> handles = new WeakHashMap<>();
    private List<UnitHandle> named = List.of();

    UnitCatalog(Context context) {
        this.context = context;
    }

    UnitHandle handleOf(Unit unit) {
        return handles.computeIfAbsent(unit, UnitHandle::new);
    }

    /**
     * Returns the units that have a name or that the checks know by their line, sorted: the very same list for as long as
     * none has come or gone.
     */
    List<UnitHandle> named() {
        List<Unit> units = listable();
        List<UnitHandle> added = new ArrayList<>();
        // The context lists the newest last.
        for (int i = units.size() - 1; i >= 0 && !handleOf(units.get(i)).listed; i--) {
            UnitHandle handle = handleOf(units.get(i));
            handle.listed = true;
            added.add(handle);
        }
        if (!added.isEmpty() || units.size() != named.size()) {
            List<UnitHandle> all = new ArrayList<>(units.size());
            units.forEach(unit -> all.add(handleOf(unit)));
            all.sort(BY_NAME);
            named = all;
        }
        return named;
    }

    private List<Unit> listable() {
        if (context.isClosed()) {
            return List.of();
        }
        Map<Place, Integer> ofLine = new HashMap<>();
        return Graph.of(ThreadState.ofCaller().current())
                .registry
                .units(unit -> unit.givenName() != null
                        || (CheckedUnit.isAskedFor(unit)
                                && ofLine.merge(requireNonNull(CheckedUnit.placeOf(unit)), 1, Integer::sum)
                                        <= MOST_OF_A_LINE))
                .stream()
                .map(Unit.class::cast)
                .toList();
    }
}
