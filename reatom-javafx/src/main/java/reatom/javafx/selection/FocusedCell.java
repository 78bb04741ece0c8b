package reatom.javafx.selection;

import java.util.function.Consumer;
import java.util.function.IntConsumer;
import javafx.scene.Node;
import javafx.scene.control.Control;
import javafx.scene.control.IndexedCell;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumnBase;
import javafx.scene.control.TreeTableCell;
import javafx.scene.control.skin.VirtualFlow;
import org.jspecify.annotations.Nullable;
import reatom.javafx.quirk.FlowParts;

/** The cell of a control whose {@link RowEditor} has the keyboard, from before a change of the rows. */
public final class FocusedCell {
    private final Control control;
    private final IndexedCell<?> cell;
    private final RowEditor editor;

    private FocusedCell(Control control, IndexedCell<?> cell, RowEditor editor) {
        this.control = control;
        this.cell = cell;
        this.editor = editor;
    }

    /** Returns null if the keyboard is in no row of {@code control}. */
    public static @Nullable FocusedCell of(Control control) {
        IndexedCell<?> cell = RowEditor.focusedCell(control);
        RowEditor editor = RowEditor.of(cell);
        return cell == null || editor == null || cell.getIndex() < 0 ? null : new FocusedCell(control, cell, editor);
    }

    /** Returns its row. */
    public int row() {
        return cell.getIndex();
    }

    boolean isEditing() {
        return cell.isEditing();
    }

    /** Takes the editor out of its cell. The result puts it in the cell of its row's new index, which is -1 if that is gone. */
    public IntConsumer moveOut() {
        Consumer<@Nullable IndexedCell<?>> moveIn = editor.moveOut();
        return row -> {
            ScrollAnchor.of(control).apply();
            control.layout();
            moveIn.accept(cellAt(control, row, columnOf(cell)));
        };
    }

    /** Returns the cell in view of a row of {@code control}, in a column unless that is null. */
    public static @Nullable IndexedCell<?> cellAt(Control control, int row, @Nullable Object column) {
        VirtualFlow<?> flow = ScrollAnchor.of(control).flow();
        IndexedCell<?> line = flow == null || row < 0 ? null : flow.getVisibleCell(row);
        if (line == null || column == null) {
            return line;
        }
        return FlowParts.cellsIn(line).stream()
                .filter(part -> column.equals(columnOf(part)))
                .findFirst()
                .orElse(null);
    }

    /** Returns the column of a table's or a tree table's cell, and null for any other node. */
    public static @Nullable TableColumnBase<?, ?> columnOf(Node node) {
        if (node instanceof TableCell<?, ?> part) {
            return part.getTableColumn();
        }
        return node instanceof TreeTableCell<?, ?> part ? part.getTableColumn() : null;
    }
}
