package reatom.javafx.cell;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.event.ActionEvent;
import javafx.event.Event;
import javafx.event.EventHandler;
import javafx.event.EventType;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.ComboBoxBase;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.IndexedCell;
import javafx.scene.control.MenuButton;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.TouchEvent;
import org.jspecify.annotations.Nullable;
import reatom.core.Atom;
import reatom.core.ReadOnlyAtom;
import reatom.core.Reatom;
import reatom.core.check.LibraryUnits;
import reatom.javafx.selection.RowEditor;
import reatom.javafx.view.Component;

/**
 * A component over an atom of the item. Out of the cell it is out of the scene, which ends its subscriptions.
 *
 * <p>It is reused for other rows only until the user touches it. From then on a gesture may be under way in it: a press, a
 * drag, an open menu, a handler that waits for a dialog. So it keeps its row for good, and the next row gets a new one.
 */
public final class GraphicContent<T> implements CellContent<T>, RowEditor {
    private static final List<EventType<?>> GESTURES = List.of(
            MouseEvent.MOUSE_PRESSED,
            TouchEvent.TOUCH_PRESSED,
            KeyEvent.KEY_PRESSED,
            ContextMenuEvent.CONTEXT_MENU_REQUESTED,
            ComboBoxBase.ON_SHOWING,
            ChoiceBox.ON_SHOWING,
            MenuButton.ON_SHOWING);

    private final IndexedCell<?> cell;
    private final RowIdentity rows;
    private final Function<ReadOnlyAtom<T>, ? extends @Nullable Node> render;
    private @Nullable View<T> view;

    /** The view that another one displaced, for when that moves on. */
    private @Nullable View<T> spare;

    private @Nullable T item;

    private static final class View<T> {
        final Atom<T> item;
        final Node node;

        /** The row that it last showed, as its {@link RowIdentity} knows it. */
        @Nullable
        Object row;

        boolean touched;

        View(T first, Function<ReadOnlyAtom<T>, ? extends @Nullable Node> render) {
            item = LibraryUnits.markAsRow(Reatom.atom(first));
            node = Component.of(() -> render.apply(item), false);
            EventHandler<Event> touch = event -> touched = true;
            GESTURES.forEach(type -> node.addEventFilter(type, touch));
            // Other controls fire one when they are given the value of the next row.
            node.addEventFilter(ActionEvent.ACTION, event -> touched |= event.getTarget() instanceof ButtonBase);
        }
    }

    public GraphicContent(IndexedCell<?> cell, Function<ReadOnlyAtom<T>, ? extends @Nullable Node> render) {
        this.cell = cell;
        this.render = render;
        rows = RowIdentity.of(cell);
        cell.setContentDisplay(ContentDisplay.GRAPHIC_ONLY);
        RowEditor.register(cell, this);
    }

    @Override
    public void show(T next) {
        View<T> shown = view;
        Object row = rows.current();
        if (shown != null) {
            boolean focused = RowEditor.hasFocus(cell, shown.node);
            if ((focused || shown.touched) && !rows.isSame(shown.row, row)) {
                if (focused) {
                    focusControl();
                }
                shown = shown.touched ? null : shown;
            }
        }
        if (shown == null) {
            shown = new View<>(next, render);
        } else {
            shown.item.set(next);
        }
        shown.row = row;
        view = shown;
        item = next;
        cell.setGraphic(shown.node);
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
        if (arriving != null) {
            arriving.row = rows.current();
        }
        swap(arriving);
    }

    private void swap(@Nullable View<T> next) {
        view = next;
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
