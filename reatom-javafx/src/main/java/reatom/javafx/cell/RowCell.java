package reatom.javafx.cell;

import java.util.List;
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.control.IndexedCell;
import javafx.scene.control.TableCell;
import org.jspecify.annotations.Nullable;
import reatom.core.Context;

/** A table cell whose content is given the item of its row. */
public class RowCell<S, V extends @Nullable Object> extends TableCell<S, V> {
    private final CellItem<S> cellItem;

    public RowCell(Context context, Function<IndexedCell<?>, CellContent<S>> content) {
        cellItem = new CellItem<>(context, content.apply(this));
        cellItem.watch(tableRowProperty().flatMap(Node::visibleProperty));
    }

    @Override
    public void updateIndex(int index) {
        boolean moved = index != getIndex();
        super.updateIndex(index);
        cellItem.put(row());
        if (moved) {
            cellItem.park(false);
        }
    }

    @Override
    protected void updateItem(@Nullable V value, boolean empty) {
        super.updateItem(value, empty);
        cellItem.put(empty ? null : row());
    }

    /** Asks the table, because the TableRow may not have caught up yet. */
    public final @Nullable S row() {
        List<S> rows = getTableView() == null ? null : getTableView().getItems();
        return rows != null && getIndex() >= 0 && getIndex() < rows.size() ? rows.get(getIndex()) : null;
    }
}
