package reatom.javafx.list;

import java.util.List;
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.control.IndexedCell;
import javafx.scene.control.TableCell;
import org.jspecify.annotations.Nullable;
import reatom.core.Context;

/** A table cell whose face is given the item of its row. */
class RowCell<S, V extends @Nullable Object> extends TableCell<S, V> {
    private final Occupancy<S> occupancy;

    RowCell(Context context, Function<IndexedCell<?>, Face<S>> face) {
        occupancy = new Occupancy<>(context, face.apply(this));
        occupancy.watch(tableRowProperty().flatMap(Node::visibleProperty));
    }

    @Override
    public void updateIndex(int index) {
        boolean moved = index != getIndex();
        super.updateIndex(index);
        occupancy.put(row());
        if (moved) {
            occupancy.park(false);
        }
    }

    @Override
    protected void updateItem(@Nullable V value, boolean empty) {
        super.updateItem(value, empty);
        occupancy.put(empty ? null : row());
    }

    /** Asks the table, because the TableRow may not have caught up yet. */
    final @Nullable S row() {
        List<S> rows = getTableView() == null ? null : getTableView().getItems();
        return rows != null && getIndex() >= 0 && getIndex() < rows.size() ? rows.get(getIndex()) : null;
    }
}
