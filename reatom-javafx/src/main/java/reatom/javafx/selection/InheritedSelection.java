package reatom.javafx.selection;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.Control;
import javafx.scene.control.ListView;
import javafx.scene.control.TableView;
import reatom.core.Reatom;
import reatom.javafx.lifetime.FxThread;
import reatom.javafx.view.ResourceView;

/**
 * The view of a resource builds new controls for each argument, so no list sees the old rows go. This class remembers
 * which items of a selection atom had a row in the old controls. An item that has none in the new ones counts as removed.
 * Trees are left alone, because a new tree has not read its closed branches.
 */
final class InheritedSelection {
    private final Set<Object> hadARow = new HashSet<>();
    private final List<Supplier<Set<?>>> showing = new ArrayList<>();

    private record ByAtom(Map<Object, InheritedSelection> selections) {}

    /**
     * Counts a control as showing until the current scope ends.
     *
     * @param withRows gives the atom's items that have a row in the control
     * @param remove takes items out of the atom
     */
    static void shows(Control control, Object atom, Supplier<Set<?>> withRows, Consumer<Set<?>> remove) {
        Node view = control instanceof ListView || control instanceof TableView ? ResourceView.around(control) : null;
        if (view != null) {
            // Weakly, because the content may make an atom of its own each time.
            var byAtom =
                    (ByAtom) view.getProperties().computeIfAbsent(ByAtom.class, key -> new ByAtom(new WeakHashMap<>()));
            byAtom.selections
                    .computeIfAbsent(atom, key -> new InheritedSelection())
                    .add(withRows, remove);
        }
    }

    private void add(Supplier<Set<?>> withRows, Consumer<Set<?>> remove) {
        showing.add(withRows);
        Reatom.onCleanup(() -> {
            showing.remove(withRows);
            hadARow.addAll(withRows.get());
        });
        // By then the other controls of the new content have their rows too.
        FxThread.later(() -> {
            if (showing.contains(withRows) && !hadARow.isEmpty()) {
                Set<Object> gone = new HashSet<>(hadARow);
                hadARow.clear();
                showing.forEach(control -> gone.removeAll(control.get()));
                remove.accept(gone);
            }
        });
    }
}
