package reatom.javafx.tree;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.WeakHashMap;
import javafx.beans.InvalidationListener;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.IndexedCell;
import javafx.scene.control.TreeCell;
import javafx.scene.control.TreeTableRow;
import javafx.scene.control.skin.VirtualFlow;
import org.jspecify.annotations.Nullable;
import reatom.core.Disposable;
import reatom.javafx.cell.StatusItem;
import reatom.javafx.lifetime.FxThread;

/**
 * Makes the rows of a long list of siblings learn whether they are leaves when a cell gets them, whoever made that cell, and
 * stop following their children when none has them any more.
 */
final class RowsOnScreen<T> {
    private final TreeControl<T> tree;
    private final Set<BoundTreeItem<T>> followed = new HashSet<>();
    private final Set<Node> cells = Collections.newSetFromMap(new WeakHashMap<>());
    private final InvalidationListener onCell = property -> entered(((ObservableValue<?>) property).getValue());
    private final InvalidationListener onSheet = children -> adoptCells();
    private @Nullable Parent sheet;
    private boolean sweepDue;

    RowsOnScreen(TreeControl<T> tree) {
        this.tree = tree;
    }

    Disposable watch() {
        ChangeListener<Object> onSkin = (property, was, is) -> findSheet();
        tree.control.skinProperty().addListener(onSkin);
        findSheet();
        return () -> {
            tree.control.skinProperty().removeListener(onSkin);
            watchSheet(null);
            cells.forEach(cell -> Objects.requireNonNull(rowOf(cell)).removeListener(onCell));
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
        if (sheet != null) {
            FxThread.later(() -> {
                for (Node node : cellsNow()) {
                    ObservableValue<?> row = rowOf(node);
                    if (row != null && node instanceof IndexedCell<?> cell) {
                        int index = cell.getIndex();
                        if (tree.itemAt(index) instanceof StatusItem<?> status && status != row.getValue()) {
                            cell.updateIndex(-1);
                            cell.updateIndex(index);
                        }
                    }
                }
            });
        }
    }

    private void findSheet() {
        VirtualFlow<?> flow = tree.flow();
        watchSheet(flow != null && flow.lookup(".sheet") instanceof Parent found ? found : null);
    }

    private void watchSheet(@Nullable Parent next) {
        if (sheet != null) {
            sheet.getChildrenUnmodifiable().removeListener(onSheet);
        }
        sheet = next;
        if (next != null) {
            next.getChildrenUnmodifiable().addListener(onSheet);
            adoptCells();
        }
    }

    private void adoptCells() {
        for (Node cell : cellsNow()) {
            ObservableValue<?> row = rowOf(cell);
            if (row != null && cells.add(cell)) {
                row.addListener(onCell);
                entered(row.getValue());
            }
        }
    }

    private List<Node> cellsNow() {
        return sheet == null ? List.of() : List.copyOf(sheet.getChildrenUnmodifiable());
    }

    private static @Nullable ObservableValue<?> rowOf(Node cell) {
        if (cell instanceof TreeCell<?> plain) {
            return plain.treeItemProperty();
        }
        return cell instanceof TreeTableRow<?> row ? row.treeItemProperty() : null;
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
                cellsNow().stream()
                        .map(RowsOnScreen::rowOf)
                        .filter(Objects::nonNull)
                        .forEach(row -> shown.add(row.getValue()));
                for (BoundTreeItem<T> row : List.copyOf(followed)) {
                    if (!shown.contains(row) && followed.remove(row) && !row.isExpanded()) {
                        row.release();
                    }
                }
            });
        }
    }
}
