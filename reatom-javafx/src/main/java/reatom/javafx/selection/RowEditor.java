package reatom.javafx.selection;

import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.Control;
import javafx.scene.control.IndexedCell;
import org.jspecify.annotations.Nullable;

/** What a user may be typing in inside a cell. It belongs to the row, so it moves when that gets another cell. */
public interface RowEditor {

    /** Takes the node out of its cell. The result is given the row's new cell, or null if that has none. */
    Consumer<@Nullable IndexedCell<?>> moveOut();

    static void register(IndexedCell<?> cell, RowEditor editor) {
        cell.getProperties().put(RowEditor.class, editor);
    }

    static @Nullable RowEditor of(@Nullable IndexedCell<?> cell) {
        return cell != null && cell.getProperties().get(RowEditor.class) instanceof RowEditor editor ? editor : null;
    }

    /** Returns the cell of {@code control} whose editor has the keyboard. */
    static @Nullable IndexedCell<?> focusedCell(Control control) {
        IndexedCell<?> found = null;
        Node node = control.getScene() == null ? null : control.getScene().getFocusOwner();
        for (; node != null && node != control; node = node.getParent()) {
            if (node instanceof IndexedCell<?> cell && of(cell) != null) {
                found = cell;
            }
        }
        return node == null ? null : found;
    }

    /** Returns whether the keyboard of {@code cell}'s scene is in {@code content}, which may be out of the cell. */
    static boolean hasFocus(IndexedCell<?> cell, Node content) {
        Node node = cell.getScene() == null ? null : cell.getScene().getFocusOwner();
        while (node != null && node != content) {
            node = node.getParent();
        }
        return node != null;
    }
}
