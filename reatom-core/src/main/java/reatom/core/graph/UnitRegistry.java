package reatom.core.graph;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;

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
        if (graph.closable || node.unit.givenName() != null) {
            if (units.size() >= nextSweep) {
                units.removeIf(unit -> unit.refersTo(null));
                nextSweep = Math.max(FIRST_SWEEP, units.size() * 2);
            }
            units.add(new WeakReference<>(node.unit));
        }
    }

    public List<Definition> namedUnits() {
        List<Definition> named = new ArrayList<>();
        for (WeakReference<Definition> reference : units) {
            Definition unit = reference.get();
            if (unit != null && unit.givenName() != null) {
                named.add(unit);
            }
        }
        return named;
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
