package reatom.javafx.tree;

import javafx.scene.Node;
import javafx.scene.control.TreeCell;
import javafx.scene.control.TreeItem;
import org.jspecify.annotations.Nullable;
import reatom.javafx.cell.StatusItem;

/** Shows an item as JavaFX's default cell does, and also a status row. */
final class PlainTreeCell<T> extends TreeCell<T> {
    PlainTreeCell() {
        treeItemProperty().flatMap(TreeItem::graphicProperty).addListener((icon, was, is) -> show());
    }

    @Override
    protected void updateItem(@Nullable T item, boolean empty) {
        super.updateItem(item, empty);
        show();
    }

    private void show() {
        TreeItem<T> row = getTreeItem();
        T item = getItem();
        StatusItem.hide(this);
        setText(item == null || item instanceof Node ? null : item.toString());
        setGraphic(item instanceof Node node ? node : row == null ? null : row.getGraphic());
        StatusItem.show(this, row);
    }
}
