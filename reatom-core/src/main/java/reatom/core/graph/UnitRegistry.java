package reatom.core.graph;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Weak references to a context's units: all of them if it can be closed, to release their state, and else the named ones. */
public final class UnitRegistry {
    private static final int FIRST_SWEEP = 64;

    private final Graph graph;
    private List<WeakReference<Definition>> units = new ArrayList<>();
    private int nextSweep = FIRST_SWEEP;

    UnitRegistry(Graph graph) {
        this.graph = graph;
    }

    void add(Node node) {
        if (graph.closable || node.unit.givenName() != null || node.unit.watcher() != null) {
            if (units.size() >= nextSweep) {
                units.removeIf(unit -> unit.refersTo(null));
                nextSweep = Math.max(FIRST_SWEEP, units.size() * 2);
            }
            units.add(new WeakReference<>(node.unit));
        }
    }

    public List<Definition> namedUnits() {
        return units(unit -> unit.givenName() != null);
    }

    /** Returns the units that pass {@code test}, oldest first. Those with no name are listed only if the checks watch them. */
    public List<Definition> units(Predicate<Definition> test) {
        List<Definition> found = new ArrayList<>();
        for (WeakReference<Definition> reference : units) {
            Definition unit = reference.get();
            if (unit != null && test.test(unit)) {
                found.add(unit);
            }
        }
        return found;
    }

    void release() {
        for (WeakReference<Definition> reference : units) {
            Definition unit = reference.get();
            if (unit != null) {
                unit.forget(graph);
            }
        }
        units = new ArrayList<>();
    }
}
