package reatom.javafx.list;

import java.util.function.Consumer;
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.IndexedCell;
import javafx.scene.control.skin.VirtualFlow;
import org.jspecify.annotations.Nullable;
import reatom.core.Atom;
import reatom.core.ReadOnlyAtom;
import reatom.core.Reatom;
import reatom.javafx.view.Component;

/** A component over an atom of the item. Out of the cell it is out of the scene, which ends its subscriptions. */
final class GraphicContent<T> implements CellContent<T>, RowEditor {
    private final IndexedCell<?> cell;
    private final Function<ReadOnlyAtom<T>, ? extends @Nullable Node> render;
    private @Nullable View<T> view;

    /** The view that a tenant displaced, for when that moves on. */
    private @Nullable View<T> spare;

    private @Nullable T item;
    private int index = -1;

    private record View<T>(Atom<T> row, Node node) {}

    GraphicContent(IndexedCell<?> cell, Function<ReadOnlyAtom<T>, ? extends @Nullable Node> render) {
        this.cell = cell;
        this.render = render;
        cell.setContentDisplay(ContentDisplay.GRAPHIC_ONLY);
        RowEditor.register(cell, this);
    }

    @Override
    public void show(T next) {
        View<T> shown = view;
        if (shown == null) {
            Atom<T> row = Reatom.atom(next);
            shown = new View<>(row, Component.of(() -> render.apply(row), false));
            view = shown;
        } else {
            if (index != cell.getIndex() && RowEditor.hasFocus(cell, shown.node())) {
                focusControl();
            }
            shown.row().set(next);
        }
        item = next;
        index = cell.getIndex();
        cell.setGraphic(shown.node());
    }

    @Override
    public void clear() {
        item = null;
        cell.setGraphic(null);
    }

    @Override
    @SuppressWarnings("unchecked") // Cells of one column have contents of one type.
    public Consumer<@Nullable IndexedCell<?>> moveOut() {
        View<T> leaving = view;
        swap(spare);
        spare = null;
        return target -> {
            if (RowEditor.of(target) instanceof GraphicContent<?> content) {
                ((GraphicContent<T>) content).moveIn(leaving);
            } else {
                focusControl();
            }
        };
    }

    private void moveIn(@Nullable View<T> arriving) {
        spare = view;
        swap(arriving);
    }

    private void swap(@Nullable View<T> next) {
        view = next;
        index = cell.getIndex();
        if (item != null) {
            show(item);
        }
    }

    /** Otherwise the next key would go to another row. */
    private void focusControl() {
        for (Node above = cell; above != null; above = above.getParent()) {
            if (above instanceof VirtualFlow<?> && above.getParent() != null) {
                above.getParent().requestFocus();
                return;
            }
        }
    }
}
