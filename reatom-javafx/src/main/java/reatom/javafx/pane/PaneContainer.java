package reatom.javafx.pane;

import static reatom.core.Reatom.atom;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import reatom.core.Atom;

/**
 * An element that shows while one of its children does. Children point at their parent, which knows only those that show,
 * so a folder that nothing is declared in any longer can be collected.
 *
 * @param <C> the type of the children
 */
abstract class PaneContainer<C extends PaneElement> extends PaneElement {
    /** In the order of their places. */
    final Atom<List<C>> shown = atom(List.of());

    PaneContainer(String name) {
        super(name, nextPlace());
    }

    /** Adds this to the parent's shown children, or takes it out. */
    abstract void announce(boolean showing);

    final void setShown(C child, boolean showing) {
        List<C> children = new ArrayList<>(shown.get());
        boolean wasEmpty = children.isEmpty();
        children.remove(child);
        if (showing) {
            children.add(child);
            children.sort(Comparator.comparingLong(element -> element.place));
        }
        shown.set(children);
        if (wasEmpty != children.isEmpty()) {
            announce(showing);
        }
    }
}
