package reatom.javafx.quirk;

import javafx.beans.InvalidationListener;
import javafx.scene.control.Control;
import javafx.scene.control.IndexedCell;

/**
 * Keeps the cells of a table's rows at the index of their row. JavaFX 21 updates them only when the row gets another item. So a
 * spare row that comes back with its item at another index has cells that select and edit a neighbour. {@code StaleCellsTest}
 * shows that JavaFX 21 needs this, and that the newest version does not.
 */
public final class StaleCells {
    private StaleCells() {}

    /** Prevents that in a table or a tree table, whoever makes its cells. A second call does nothing. */
    public static void prevent(Control table) {
        if (table.getProperties().put(StaleCells.class, true) == null) {
            var unused = FlowParts.onEachRow(table, row -> {
                InvalidationListener catchUp = changed -> catchUp(row);
                row.indexProperty().addListener(catchUp);
                row.getChildrenUnmodifiable().addListener(catchUp);
            });
        }
    }

    private static void catchUp(IndexedCell<?> row) {
        int index = row.getIndex();
        for (IndexedCell<?> cell : FlowParts.cellsIn(row)) {
            if (cell.getIndex() != index) {
                cell.updateIndex(index);
            }
        }
    }
}
