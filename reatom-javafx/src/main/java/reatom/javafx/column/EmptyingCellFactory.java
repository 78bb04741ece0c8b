package reatom.javafx.column;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.WeakHashMap;
import javafx.beans.InvalidationListener;
import javafx.beans.Observable;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.util.Callback;
import reatom.javafx.cell.RowCell;
import reatom.javafx.lifetime.FxThread;

/**
 * Makes the cells of the application's factory count as empty while their row has no item. JavaFX calls a cell empty only if its
 * index is beyond the items of its table, so for that time such a cell belongs to a table with no items.
 *
 * @param <S> the type of the rows
 * @param <V> the type of the column's values
 */
final class EmptyingCellFactory<S, V> implements Callback<TableColumn<S, V>, TableCell<S, V>> {
    final Callback<TableColumn<S, V>, TableCell<S, V>> factory;
    private final TableView<S> table;
    private final TableView<S> noRows = new TableView<>();

    EmptyingCellFactory(TableView<S> table, Callback<TableColumn<S, V>, TableCell<S, V>> factory) {
        this.table = table;
        this.factory = factory;
    }

    @Override
    public TableCell<S, V> call(TableColumn<S, V> column) {
        TableCell<S, V> cell = factory.call(column);
        if (cell != null && !(cell instanceof RowCell)) {
            Runnable assign = () -> assign(cell);
            // A header that measures its column gives one cell the table again for each row.
            cell.tableViewProperty().addListener(changed -> assign.run());
            cell.tableRowProperty().subscribe(row -> {
                if (row != null) {
                    RowListener.of(row, table).cells.add(assign);
                    assign.run();
                }
            });
        }
        return cell;
    }

    private void assign(TableCell<S, V> cell) {
        TableView<S> owner = cell.getTableView();
        TableRow<S> row = cell.getTableRow();
        if (row == null) {
            return;
        }
        if (row.getItem() == null && owner == table) {
            cell.updateTableView(noRows);
        } else if (row.getItem() != null && owner == noRows) {
            // At the same index, a cell whose value is null would see no change, and stay empty.
            cell.updateIndex(-1);
            cell.updateTableView(table);
        }
    }

    /** Hears of a row's item before the row's skin does, which updates the cells. It outlasts the cells, to keep that order. */
    private static final class RowListener implements InvalidationListener {
        /** Each is kept by its cell. */
        final Set<Runnable> cells = Collections.newSetFromMap(new WeakHashMap<>());

        static RowListener of(TableRow<?> row, TableView<?> table) {
            return (RowListener) row.getProperties().computeIfAbsent(RowListener.class, key -> {
                RowListener listener = new RowListener();
                row.itemProperty().addListener(listener);
                if (row.getSkin() != null) {
                    // The skin listens already, so the table needs new rows.
                    FxThread.later(table::refresh);
                }
                return listener;
            });
        }

        @Override
        public void invalidated(Observable item) {
            List.copyOf(cells).forEach(Runnable::run);
        }
    }
}
