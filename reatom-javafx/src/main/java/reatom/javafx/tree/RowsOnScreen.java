package reatom.javafx.tree;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javafx.beans.InvalidationListener;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.IndexedCell;
import javafx.scene.control.TreeCell;
import javafx.scene.control.TreeTableRow;
import org.jspecify.annotations.Nullable;
import reatom.core.Disposable;
import reatom.javafx.cell.StatusItem;
import reatom.javafx.lifetime.FxThread;
import reatom.javafx.quirk.FlowParts;

/**
 * Makes the rows of a long list of siblings learn whether they are leaves when a cell gets them, whoever made that cell, and
 * stop following their children when none has them any more.
 */
final class RowsOnScreen<T> {
    private final TreeControl<T> tree;
    private final Set<BoundTreeItem<T>> followed = new HashSet<>();
    private final InvalidationListener onCell = property -> entered(((ObservableValue<?>) property).getValue());
    private boolean sweepDue;

    RowsOnScreen(TreeControl<T> tree) {
        this.tree = tree;
    }

    Disposable watch() {
        Runnable stop = FlowParts.onEachRow(tree.control, cell -> {
            rowOf(cell).addListener(onCell);
            entered(rowOf(cell).getValue());
        });
        return () -> {
            stop.run();
            FlowParts.rowsOf(tree.control).forEach(cell -> rowOf(cell).removeListener(onCell));
        };
    }

    /** Notes a row that may have to be let go of. */
    void followed(BoundTreeItem<T> row) {
        if (row.hasManySiblings() && !row.isExpanded()) {
            followed.add(row);
            sweepLater();
        }
    }

    /** A status row's value is null, so JavaFX may see no change in a cell that was empty, or had another status. */
    void showStatusRowsLater() {
        if (tree.control.getSkin() != null) {
            FxThread.later(() -> {
                for (IndexedCell<?> cell : FlowParts.rowsOf(tree.control)) {
                    int index = cell.getIndex();
                    if (tree.itemAt(index) instanceof StatusItem<?> status
                            && status != rowOf(cell).getValue()) {
                        cell.updateIndex(-1);
                        cell.updateIndex(index);
                    }
                }
            });
        }
    }

    private static ObservableValue<?> rowOf(IndexedCell<?> cell) {
        return cell instanceof TreeTableRow<?> row ? row.treeItemProperty() : ((TreeCell<?>) cell).treeItemProperty();
    }

    private void entered(@Nullable Object row) {
        if (row instanceof BoundTreeItem<?> item && item.hasManySiblings()) {
            item.branch().demand(item.isExpanded());
        }
        sweepLater();
    }

    /** Later, because the control takes all rows out of their cells before it deals them anew. */
    private void sweepLater() {
        if (!sweepDue && !followed.isEmpty() && FxThread.hasStarted() && FxThread.isHere()) {
            sweepDue = true;
            FxThread.later(() -> {
                sweepDue = false;
                Set<@Nullable Object> shown = new HashSet<>();
                FlowParts.rowsOf(tree.control)
                        .forEach(cell -> shown.add(rowOf(cell).getValue()));
                for (BoundTreeItem<T> row : List.copyOf(followed)) {
                    if (!shown.contains(row) && followed.remove(row) && !row.isExpanded()) {
                        row.release();
                    }
                }
            });
        }
    }
}
