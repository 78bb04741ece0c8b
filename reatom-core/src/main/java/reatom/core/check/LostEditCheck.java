package reatom.core.check;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import reatom.core.graph.Definition;
import reatom.core.graph.Graph;
import reatom.core.graph.Node;
import reatom.core.lock.ThreadState;

/**
 * Finds the edit that goes to an atom which nobody keeps, as with {@code row -> atom(row.title())}. A function may make a new
 * atom at each call if that atom passes its writes on, as a lens, a hook or a subscriber does.
 */
public final class LostEditCheck {
    private LostEditCheck() {}

    /** Called with the context held, just before an edit is written to the atom that {@code atomOfRow} gives. */
    @SuppressWarnings("ReferenceEquality")
    public static void beforeEdit(Supplier<?> atomOfRow) {
        if (!Checks.isOn()) {
            return;
        }
        Graph graph = Graph.of(ThreadState.ofCaller().current());
        Object first = graph.untracked(atomOfRow);
        Place place = placeIfUnheard(first, graph);
        if (place == null) {
            return;
        }
        Object second = graph.untracked(atomOfRow);
        if (second != first && place.equals(placeIfUnheard(second, graph))) {
            Checks.report(
                    Mistake.EDIT_LOST,
                    place,
                    "An edit is lost, because the atom at " + place + " is made anew each time that its row is asked.",
                    "Keep the atom in the row, or use writableComputed(read, write) to save the edit yourself.");
        }
    }

    /** Returns the line that made {@code atom}, if a write to it would tell nobody. */
    private static @Nullable Place placeIfUnheard(Object atom, Graph graph) {
        if (!(atom instanceof Definition unit) || unit.isExtended()) {
            return null;
        }
        Node node = unit.knownNode(graph);
        return node != null && node.isConnected() ? null : CheckedUnit.placeOf(unit);
    }
}
