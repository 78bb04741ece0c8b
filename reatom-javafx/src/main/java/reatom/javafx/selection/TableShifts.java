package reatom.javafx.selection;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.stream.IntStream;
import javafx.beans.InvalidationListener;
import javafx.beans.Observable;
import javafx.collections.ListChangeListener;
import javafx.scene.control.MultipleSelectionModel;
import javafx.scene.control.TableView;

/**
 * Keeps several selected cells of a table with their rows when rows come or go in an application's own list. JavaFX's model may
 * lose some of them. A list tells its invalidation listeners first, so this hears of a change before and after that model.
 */
final class TableShifts implements InvalidationListener, ListChangeListener<Object> {
    private final TableControl<?> table;
    private List<RowControl.Position> noted = List.of();
    private Runnable tellAtom = () -> {};

    TableShifts(TableView<?> table) {
        this.table = TableControl.of(table);
    }

    @Override
    public void invalidated(Observable list) {
        MultipleSelectionModel<?> model = table.selection();
        if (noted.isEmpty() && model != null && table.selectedCells().size() > 1) {
            int lead = model.getSelectedIndex();
            noted = table.selected(model).stream()
                    .sorted(Comparator.comparing(cell -> cell.row() == lead))
                    .toList();
            tellAtom = noted.isEmpty() ? () -> {} : SelectionBinding.holdBack(table.control);
        }
    }

    @Override
    public void onChanged(Change<?> change) {
        List<RowControl.Position> cells = noted;
        noted = List.of();
        if (!cells.isEmpty()) {
            try {
                repair(cells, change);
            } finally {
                tellAtom.run();
            }
        }
    }

    /** Any other change, and the removal of the selected item, ends as it does in JavaFX. */
    private void repair(List<RowControl.Position> cells, Change<?> change) {
        int[] rows = cells.stream().mapToInt(RowControl.Position::row).toArray();
        while (change.next()) {
            if (change.wasAdded() == change.wasRemoved()) {
                return;
            }
            for (int i = 0; i < rows.length; i++) {
                if (rows[i] >= change.getFrom()) {
                    boolean gone = rows[i] < change.getFrom() + change.getRemovedSize();
                    rows[i] = gone ? -1 : rows[i] + change.getAddedSize() - change.getRemovedSize();
                }
            }
        }
        List<RowControl.Position> wanted = IntStream.range(0, rows.length)
                .filter(i -> rows[i] >= 0)
                .mapToObj(i -> cells.get(i).at(rows[i]))
                .toList();
        MultipleSelectionModel<?> model = table.selection();
        if (model != null
                && rows[rows.length - 1] >= 0
                && (table.isTorn(model) || !new HashSet<>(wanted).equals(new HashSet<>(table.selected(model))))) {
            RowControl.Position focused = table.focused();
            table.select(model, wanted);
            table.focus(focused);
        }
    }
}
