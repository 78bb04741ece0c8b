package reatom.core;

import static java.util.Objects.requireNonNull;

import reatom.core.graph.Definition;
import reatom.core.graph.Node;

/** Converts between the public units and the engine's definitions, which are the same objects. */
final class Units {
    private Units() {}

    static Definition definition(Unit unit) {
        if (requireNonNull(unit, "unit").origin() instanceof Definition definition) {
            return definition;
        }
        throw new IllegalArgumentException(
                unit.getClass().getName() + ".origin() must return the origin of a unit made by Reatom");
    }

    static Unit of(Definition definition) {
        return (Unit) definition;
    }

    static boolean isConnected(Definition unit) {
        ContextGraph graph = (ContextGraph) ContextGraph.currentFor(unit);
        return graph.inspect(() -> {
            Node found = unit.findNode(graph);
            return found != null && found.isConnected();
        });
    }
}
