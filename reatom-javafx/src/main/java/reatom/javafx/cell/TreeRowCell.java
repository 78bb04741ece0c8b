package reatom.javafx.cell;

import javafx.event.Event;
import javafx.event.EventType;
import javafx.scene.Node;
import javafx.scene.control.TreeItem;
import javafx.scene.control.TreeTableCell;
import javafx.scene.control.TreeTableColumn;
import javafx.scene.control.TreeTablePosition;
import javafx.scene.control.TreeTableRow;
import javafx.scene.control.TreeTableView;
import org.jspecify.annotations.Nullable;

/**
 * A tree table cell whose content is given the item of its row. In the tree column it also shows a status row.
 *
 * @param <S> the type of the items
 * @param <V> the type of the column's values
 */
public final class TreeRowCell<S, V extends @Nullable Object> extends TreeTableCell<S, V> implements ColumnCell<S> {
    private final CellItem<S> cellItem;
    private final @Nullable CellEditor<S, ?> editor;

    /** Makes a cell of a column. */
    public TreeRowCell(Recipe<S> recipe) {
        cellItem = new CellItem<>(recipe.context(), recipe.content().apply(this));
        cellItem.watch(tableRowProperty().flatMap(Node::visibleProperty));
        editor = recipe.editor() == null ? null : recipe.editor().apply(this);
        setEditable(editor != null);
        // A status row has no item, so JavaFX sees no change between it and an empty row.
        tableRowProperty().flatMap(TreeTableRow::treeItemProperty).addListener((property, was, is) -> {
            if (was instanceof StatusItem<?> || is instanceof StatusItem<?>) {
                show(false);
            }
        });
    }

    @Override
    public void updateIndex(int index) {
        boolean moved = index != getIndex();
        OwnCellUpdate.run(() -> super.updateIndex(index));
        show(false);
        if (moved) {
            cellItem.park(false);
        }
        if (editor != null) {
            editor.review();
        }
    }

    @Override
    protected void updateItem(@Nullable V value, boolean empty) {
        super.updateItem(value, empty);
        show(empty);
    }

    private void show(boolean empty) {
        StatusItem.hide(this);
        cellItem.put(empty ? null : item());
        TreeTableView<S> table = getTreeTableView();
        if (!empty
                && table != null
                && table().rowAt(getIndex()) instanceof StatusItem<?> status
                && table.getVisibleLeafIndex(getTableColumn())
                        == Math.max(0, table.getVisibleLeafIndex(table.getTreeColumn()))) {
            StatusItem.show(this, status);
        }
    }

    @Override
    public void startEdit() {
        if (editor != null && item() != null) {
            OwnCellUpdate.run(super::startEdit);
            editor.start();
        }
    }

    @Override
    public void cancelEdit() {
        if (editor == null || !editor.leave()) {
            super.cancelEdit();
        }
    }

    @Override
    public void stopEditing() {
        TreeTableColumn<S, V> column = getTableColumn();
        updateTableColumn(null);
        try {
            super.cancelEdit();
        } finally {
            updateTableColumn(column);
        }
    }

    @Override
    @SuppressWarnings("unchecked") // The editor gives a value of its column.
    public Ending ending(S item) {
        TreeTableColumn<S, V> column = getTableColumn();
        TreeTablePosition<S, V> position = new TreeTablePosition<>(getTreeTableView(), getIndex(), column);
        TreeItem<S> row = getTreeTableView().getTreeItem(getIndex());
        V old = column.getCellData(row);
        return (committed, value) -> {
            EventType<TreeTableColumn.CellEditEvent<S, V>> type =
                    committed ? TreeTableColumn.editCommitEvent() : TreeTableColumn.editCancelEvent();
            Event.fireEvent(
                    column,
                    new TreeTableColumn.CellEditEvent<S, V>(position.getTreeTableView(), position, type, (V) value) {
                        private static final long serialVersionUID = 1L;

                        @Override
                        public TreeItem<S> getRowValue() {
                            return row;
                        }

                        @Override
                        public V getOldValue() {
                            return old;
                        }
                    });
        };
    }
}
