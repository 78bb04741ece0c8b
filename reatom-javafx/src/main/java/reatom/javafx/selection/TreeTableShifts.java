package reatom.javafx.selection;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import javafx.scene.control.MultipleSelectionModel;
import javafx.scene.control.TreeItem;
import javafx.scene.control.TreeTablePosition;
import javafx.scene.control.TreeTableView;
import org.jspecify.annotations.Nullable;
import reatom.javafx.lifetime.FxThread;

/**
 * Keeps several selected cells of a tree table with their rows when JavaFX itself shifts them, as when a branch above them is
 * expanded. Its model moves only one cell of each row, and may lose a row altogether.
 *
 * @param <T> the type of the items
 */
public final class TreeTableShifts<T> {
    private final TreeTableView<T> table;
    private final Deque<Runnable> repairs = new ArrayDeque<>();

    /** Does nothing until it is told of the events at the root. */
    public TreeTableShifts(TreeTableView<T> table) {
        this.table = table;
    }

    /** Notes the selection before the model hears of an event. The tree has changed, but each cell still knows its row. */
    public void before(TreeItem.TreeModificationEvent<T> event) {
        TreeTableView.TreeTableViewSelectionModel<T> model = table.getSelectionModel();
        boolean shifts = event.wasExpanded() || event.wasCollapsed() || event.wasAdded() || event.wasRemoved();
        if (model == null || model.getSelectedCells().size() < 2 || !shifts || event.wasPermutated()) {
            return;
        }
        TreeItem<T> lead = model.getSelectedItem();
        List<TreeTablePosition<T, ?>> cells = new ArrayList<>(model.getSelectedCells());
        cells.sort(Comparator.comparing(cell -> cell.getTreeItem() == lead));
        Runnable tellAtom = SelectionBinding.holdBack(table);
        repairs.push(() -> {
            try {
                repair(model, cells, lead, event);
            } finally {
                tellAtom.run();
            }
        });
        // The application may consume the event on its way.
        if (FxThread.isHere()) {
            FxThread.later(this::after);
        }
    }

    /** Sets the selection right, after the model has heard of the event. */
    public void after() {
        if (!repairs.isEmpty()) {
            repairs.pop().run();
        }
    }

    private void repair(
            MultipleSelectionModel<?> model,
            List<TreeTablePosition<T, ?>> cells,
            @Nullable TreeItem<T> lead,
            TreeItem.TreeModificationEvent<T> event) {
        TableControl<T> rows = TableControl.of(table);
        // This makes the table count its rows, which it would otherwise do for each one that is looked up.
        var unused = rows.size();
        Set<RowControl.Position> wanted = new LinkedHashSet<>();
        for (TreeTablePosition<T, ?> cell : cells) {
            int row = table.getRow(cell.getTreeItem());
            if (row < 0 && event.wasCollapsed() && cell.getTreeItem() == lead) {
                row = table.getRow(event.getTreeItem());
            }
            if (row >= 0) {
                RowControl.Position position =
                        new RowControl.Position(row, rows.selectsCells() ? cell.getTableColumn() : null);
                wanted.remove(position);
                wanted.add(position);
            }
        }
        if (rows.isTorn(model) || !wanted.equals(new HashSet<>(rows.selected(model)))) {
            RowControl.Position focused = rows.focused();
            rows.select(model, List.copyOf(wanted));
            rows.focus(focused);
        }
    }
}
