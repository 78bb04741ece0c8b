package reatom.javafx.cell;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import javafx.scene.Scene;
import javafx.scene.control.Cell;
import javafx.scene.control.IndexedCell;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableColumnBase;
import javafx.scene.control.TreeItem;
import javafx.scene.control.TreeTableCell;
import javafx.scene.control.TreeTableColumn;
import javafx.scene.control.TreeTableView;
import org.jspecify.annotations.Nullable;
import reatom.javafx.lifetime.FxThread;
import reatom.javafx.selection.FocusedCell;
import reatom.javafx.selection.KeyedItems;
import reatom.javafx.selection.RowControl;
import reatom.javafx.selection.TableControl;

/**
 * The cell that Tab or Shift+Tab leads to. It is chosen before the commit, which may move, replace or remove rows, and found
 * again afterwards by its row.
 */
final class NextCell<S> {
    /** The most rows that are passed over because they have no item or refuse an edit. */
    private static final int MOST_ROWS = 100;

    private final TableControl<S> table;
    private final int step;
    private final Object row;
    private final int index;
    private final int size;
    private final TableColumnBase<?, ?> column;

    private NextCell(TableControl<S> table, int step, RowControl.Position cell) {
        this.table = table;
        this.step = step;
        index = cell.row();
        row = requireNonNull(table.rowAt(index));
        size = table.size();
        column = requireNonNull(cell.column());
    }

    /** Returns the cell after {@code from}, or for a {@code step} of -1 the one before. Null if there is none. */
    static <S> @Nullable NextCell<S> of(ColumnCell<S> from, int step) {
        RowControl.Position cell =
                after(from.table(), new RowControl.Position(from.cell().getIndex(), from.column()), step);
        return cell == null ? null : new NextCell<>(from.table(), step, cell);
    }

    private static RowControl.@Nullable Position after(TableControl<?> table, RowControl.Position from, int step) {
        List<TableColumnBase<?, ?>> columns = table.visibleColumns;
        int place = columns.indexOf(from.column()) + step;
        for (int row = from.row(); Math.abs(row - from.row()) <= MOST_ROWS; row += step) {
            for (; place >= 0 && place < columns.size() && table.itemAt(row) != null; place += step) {
                if (hasEditors(columns.get(place))) {
                    return new RowControl.Position(row, columns.get(place));
                }
            }
            place = step > 0 ? 0 : columns.size() - 1;
        }
        return null;
    }

    /** Every stock column says that it is editable, but only a cell that overrides {@code startEdit} shows an editor. */
    private static boolean hasEditors(TableColumnBase<?, ?> column) {
        Cell<?> sample = !column.isEditable()
                ? null
                : column instanceof TableColumn<?, ?> plain ? cellOf(plain) : cellOf((TreeTableColumn<?, ?>) column);
        try {
            Class<?> editing = sample == null || !sample.isEditable()
                    ? TableCell.class
                    : sample.getClass().getMethod("startEdit").getDeclaringClass();
            return editing != TableCell.class && editing != TreeTableCell.class;
        } catch (NoSuchMethodException impossible) {
            throw new LinkageError("A cell has no startEdit", impossible);
        }
    }

    private static <S, V> @Nullable Cell<?> cellOf(TableColumn<S, V> column) {
        return column.getCellFactory() == null ? null : column.getCellFactory().call(column);
    }

    private static <S, V> @Nullable Cell<?> cellOf(TreeTableColumn<S, V> column) {
        return column.getCellFactory() == null ? null : column.getCellFactory().call(column);
    }

    /** Opens it at once, since the user may be typing already, and again if the commit then moves its row out of view. */
    void open() {
        int opened = openNow();
        FxThread.later(() -> {
            Scene scene = table.control.getScene();
            if (scene != null
                    && scene.getFocusOwner() == table.control
                    && table.editing().row() < 0
                    && locate() != opened) {
                var unused = openNow();
            }
        });
    }

    /** Returns where it has found its row. */
    private int openNow() {
        int found = locate();
        RowControl.Position cell = found < 0 || !column.isVisible() ? null : new RowControl.Position(found, column);
        while (cell != null && table.control.getScene() != null && Math.abs(cell.row() - found) <= MOST_ROWS) {
            Object before = table.rowAt(cell.row());
            table.moveSelection(cell);
            if (table.rowAt(cell.row()) != before || table.control.getScene() == null) {
                // The new selection has opened a dialog, behind which the table has changed.
                return -1;
            }
            table.open(cell);
            IndexedCell<?> opened = FocusedCell.cellAt(table.control, cell.row(), cell.column());
            if (opened != null && opened.isEditing()) {
                break;
            }
            table.edit(new RowControl.Position(-1, null));
            cell = after(table, cell, step);
        }
        return found;
    }

    /** Returns the index of the row now, or -1 if it is gone. */
    @SuppressWarnings("unchecked") // The row is an item of this table, or a tree item of this tree table.
    private int locate() {
        if (table.rowAt(index) == row) {
            return index;
        }
        if (table.control instanceof TreeTableView<?> tree) {
            return ((TreeTableView<S>) tree).getRow((TreeItem<S>) row);
        }
        Function<? super S, ?> key = KeyedItems.keyOf(table.items());
        int found = 0;
        for (S item : table.items()) {
            if (item != null
                    && (key == null ? item.equals(row) : Objects.equals(key.apply(item), key.apply((S) row)))) {
                return found;
            }
            found++;
        }
        // With no key, an immutable row that was edited is known only by its place.
        return key == null && size == table.size() ? index : -1;
    }
}
