package reatom.core;

import static java.util.Objects.requireNonNull;

import reatom.core.check.BindingCheck;
import reatom.core.check.Checks;
import reatom.core.check.UnitPrinting;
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

    /** Returns the {@code toString} of an atom or a computed. It gets into a text mostly where {@code get()} was forgotten. */
    static String print(Unit atom) {
        String forTool = UnitPrinting.print(atom);
        if (forTool != null) {
            return forTool;
        }
        boolean unnamed = atom.origin() instanceof Definition unit && unit.givenName() == null;
        String text = unnamed ? atom.name() + " (call get() for its value)" : atom.name();
        if (Checks.isOn()) {
            BindingCheck.printed(text);
        }
        return text;
    }

    static boolean isConnected(Definition unit) {
        ContextGraph graph = (ContextGraph) ContextGraph.currentFor(unit);
        return graph.inspect(() -> {
            Node found = unit.findNode(graph);
            return found != null && found.isConnected();
        });
    }
}
