package reatom.javafx.cell;

import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.control.IndexedCell;
import javafx.scene.control.TreeItem;
import javafx.scene.control.TreeTableCell;
import javafx.scene.control.TreeTableRow;
import javafx.scene.control.TreeTableView;
import org.jspecify.annotations.Nullable;
import reatom.core.Context;

/** A tree table cell whose content is given the item of its row. In the tree column it also shows a status row. */
public class TreeRowCell<S, V extends @Nullable Object> extends TreeTableCell<S, V> {
    private final CellItem<S> cellItem;

    public TreeRowCell(Context context, Function<IndexedCell<?>, CellContent<S>> content) {
        cellItem = new CellItem<>(context, content.apply(this));
        cellItem.watch(tableRowProperty().flatMap(Node::visibleProperty));
        // A status row has no item, so JavaFX sees no change between it and an empty row.
        tableRowProperty().flatMap(TreeTableRow::treeItemProperty).addListener((property, was, is) -> {
            if (was instanceof StatusItem<?> || is instanceof StatusItem<?>) {
                show(treeItem());
            }
        });
    }

    @Override
    public void updateIndex(int index) {
        boolean moved = index != getIndex();
        super.updateIndex(index);
        show(treeItem());
        if (moved) {
            cellItem.park(false);
        }
    }

    @Override
    protected void updateItem(@Nullable V value, boolean empty) {
        super.updateItem(value, empty);
        show(empty ? null : treeItem());
    }

    private void show(@Nullable TreeItem<S> row) {
        StatusItem.hide(this);
        cellItem.put(row == null ? null : row.getValue());
        if (row instanceof StatusItem<?> && isInTreeColumn()) {
            StatusItem.show(this, row);
        }
    }

    private boolean isInTreeColumn() {
        TreeTableView<S> table = getTreeTableView();
        int named = table.getVisibleLeafIndex(table.getTreeColumn());
        return table.getVisibleLeafIndex(getTableColumn()) == Math.max(0, named);
    }

    /** Asks the table, because the TreeTableRow may not have caught up yet. */
    final @Nullable TreeItem<S> treeItem() {
        TreeTableView<S> table = getTreeTableView();
        return table == null || getIndex() >= table.getExpandedItemCount() ? null : table.getTreeItem(getIndex());
    }

    /** Returns the item of its row. */
    public final @Nullable S row() {
        TreeItem<S> row = treeItem();
        return row == null ? null : row.getValue();
    }
}
