package reatom.javafx.selection;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import javafx.scene.control.Control;
import javafx.scene.control.FocusModel;
import javafx.scene.control.IndexedCell;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.MultipleSelectionModel;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumnBase;
import javafx.scene.control.TableView;
import javafx.scene.control.TreeCell;
import javafx.scene.control.TreeItem;
import javafx.scene.control.TreeTableCell;
import javafx.scene.control.TreeTableView;
import javafx.scene.control.TreeView;
import org.jspecify.annotations.Nullable;

/**
 * What a list, a table, a tree and a tree table share, although JavaFX gives them no common type. A {@link TableControl}
 * adds what only those with columns have.
 *
 * @param <T> the type of the items
 */
public sealed class RowControl<T> permits TableControl {
    /** The list, table, tree or tree table. */
    public final Control control;

    /** A selected or focused row, or a cell if it has a column. */
    public record Position(int row, @Nullable TableColumnBase<?, ?> column) {
        Position at(int other) {
            return new Position(other, column);
        }
    }

    RowControl(Control control) {
        this.control = control;
    }

    /** Returns the items of a list or a table. A tree has none. */
    @SuppressWarnings("unchecked") // It was made for a control of these items.
    public final List<T> items() {
        List<?> items = control instanceof ListView<?> list
                ? list.getItems()
                : control instanceof TableView<?> table ? table.getItems() : null;
        return items == null ? List.of() : (List<T>) items;
    }

    /** Returns the number of rows. */
    public final int size() {
        if (control instanceof TreeView<?> tree) {
            return tree.getExpandedItemCount();
        }
        return control instanceof TreeTableView<?> tree ? tree.getExpandedItemCount() : items().size();
    }

    /** Returns the tree item of a row, or its item if this is no tree. Null if there is no such row. */
    public final @Nullable Object rowAt(int row) {
        if (row < 0 || row >= size()) {
            return null;
        }
        if (control instanceof TreeView<?> tree) {
            return tree.getTreeItem(row);
        }
        return control instanceof TreeTableView<?> tree ? tree.getTreeItem(row) : items().get(row);
    }

    /** Returns the item of a row, or null if there is no such row or it has no item. */
    @SuppressWarnings("unchecked") // It was made for a control of these items.
    public final @Nullable T itemAt(int row) {
        Object found = rowAt(row);
        boolean inTree = control instanceof TreeView || control instanceof TreeTableView;
        return (T) (inTree && found instanceof TreeItem<?> item ? item.getValue() : found);
    }

    @Nullable
    MultipleSelectionModel<?> selection() {
        return control instanceof ListView<?> list
                ? list.getSelectionModel()
                : ((TreeView<?>) control).getSelectionModel();
    }

    @Nullable
    FocusModel<?> focusModel() {
        return control instanceof ListView<?> list ? list.getFocusModel() : ((TreeView<?>) control).getFocusModel();
    }

    Position focused() {
        FocusModel<?> model = focusModel();
        return new Position(model == null ? -1 : model.getFocusedIndex(), null);
    }

    void focus(Position position) {
        FocusModel<?> model = focusModel();
        if (model != null) {
            model.focus(position.row());
        }
    }

    List<Position> selected(MultipleSelectionModel<?> model) {
        return model.getSelectedIndices().stream()
                .map(row -> new Position(row, null))
                .toList();
    }

    /** Returns whether the parts of the model are at odds, as after the rows have changed in the middle of a selection. */
    boolean isTorn(MultipleSelectionModel<?> model) {
        int lead = model.getSelectedIndex();
        return lead >= 0
                && (!Objects.equals(model.getSelectedItem(), rowAt(lead))
                        || (model.getSelectionMode() == SelectionMode.SINGLE
                                && !model.getSelectedIndices().equals(List.of(lead))));
    }

    /**
     * Mends what JavaFX leaves undone after a click. A row that was deselected stays the model's selected item, and would be
     * selected again when the rows shift, so the nearest selected row takes over.
     */
    void tidySelection() {
        MultipleSelectionModel<?> model = selection();
        int lead = model == null ? -1 : model.getSelectedIndex();
        if (model != null && lead >= 0 && !model.getSelectedIndices().contains(lead)) {
            Position focused = focused();
            selected(model).stream()
                    .min(Comparator.comparingInt(position -> Math.abs(position.row() - lead)))
                    .ifPresent(nearest -> add(model, nearest));
            focus(focused);
        }
    }

    void add(MultipleSelectionModel<?> model, Position position) {
        model.select(position.row());
    }

    /** Selects exactly {@code positions}. The last becomes the selected item. */
    void select(MultipleSelectionModel<?> model, List<Position> positions) {
        int[] rows = positions.stream().mapToInt(Position::row).toArray();
        if (rows.length == 1 && model.getSelectedIndex() != rows[0]) {
            model.clearAndSelect(rows[0]);
            return;
        }
        model.clearSelection();
        if (rows.length > 0) {
            model.selectIndices(rows[0], Arrays.copyOfRange(rows, 1, rows.length));
        }
    }

    /** Wraps a list, a table, a tree or a tree table. */
    public static RowControl<?> of(Control control) {
        return control instanceof ListView || control instanceof TreeView
                ? new RowControl<>(control)
                : new TableControl<>(control);
    }

    /** Wraps the control that {@code cell} belongs to. Returns null if it has none yet. */
    public static @Nullable RowControl<?> ownerOf(IndexedCell<?> cell) {
        Control owner = null;
        if (cell instanceof ListCell<?> line) {
            owner = line.getListView();
        } else if (cell instanceof TreeCell<?> branch) {
            owner = branch.getTreeView();
        } else if (cell instanceof TableCell<?, ?> part) {
            owner = part.getTableView();
        } else if (cell instanceof TreeTableCell<?, ?> part) {
            owner = part.getTreeTableView();
        }
        return owner == null ? null : of(owner);
    }
}
