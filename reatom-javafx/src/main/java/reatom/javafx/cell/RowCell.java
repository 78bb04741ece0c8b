package reatom.javafx.cell;

import javafx.event.Event;
import javafx.event.EventType;
import javafx.scene.Node;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TablePosition;
import org.jspecify.annotations.Nullable;

/**
 * A table cell whose content is given the item of its row.
 *
 * @param <S> the type of the items
 * @param <V> the type of the column's values
 */
public final class RowCell<S, V extends @Nullable Object> extends TableCell<S, V> implements ColumnCell<S> {
    private final CellItem<S> cellItem;
    private final @Nullable CellEditor<S, ?> editor;

    /** Makes a cell of a column. */
    public RowCell(Recipe<S> recipe) {
        cellItem = new CellItem<>(recipe.context(), recipe.content().apply(this));
        cellItem.watch(tableRowProperty().flatMap(Node::visibleProperty));
        editor = recipe.editor() == null ? null : recipe.editor().apply(this);
        setEditable(editor != null);
    }

    @Override
    public void updateIndex(int index) {
        boolean moved = index != getIndex();
        OwnCellUpdate.run(() -> super.updateIndex(index));
        cellItem.put(item());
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
        cellItem.put(empty ? null : item());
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
        TableColumn<S, V> column = getTableColumn();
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
        TableColumn<S, V> column = getTableColumn();
        TablePosition<S, V> position = new TablePosition<>(getTableView(), getIndex(), column);
        V old = column.getCellData(item);
        return (committed, value) -> {
            EventType<TableColumn.CellEditEvent<S, V>> type =
                    committed ? TableColumn.editCommitEvent() : TableColumn.editCancelEvent();
            Event.fireEvent(
                    column, new TableColumn.CellEditEvent<S, V>(position.getTableView(), position, type, (V) value) {
                        private static final long serialVersionUID = 1L;

                        @Override
                        public S getRowValue() {
                            return item;
                        }

                        @Override
                        public V getOldValue() {
                            return old;
                        }
                    });
        };
    }
}
