package reatom.javafx.column;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javafx.beans.InvalidationListener;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.util.Callback;
import javafx.util.Subscription;
import org.jspecify.annotations.Nullable;
import reatom.core.Disposable;

/**
 * Fits the columns of a table to rows that have not all come. The application's cell value factories are not asked about such a
 * row, its cells count as empty there, and the table does not try to sort the rows itself.
 *
 * @param <S> the type of the rows
 */
public final class PagedColumns<S> implements Disposable {
    private final TableView<S> table;
    private final String name;
    private final Map<TableColumn<S, ?>, Subscription> guarded = new HashMap<>();
    private final InvalidationListener onColumns = columns -> guardAll();
    private final Callback<TableView<S>, Boolean> refusal = this::refuseToSort;
    private final @Nullable Callback<TableView<S>, Boolean> earlier;
    private boolean warned;

    private record Guard<S, V>(Callback<TableColumn.CellDataFeatures<S, V>, ObservableValue<V>> factory)
            implements Callback<TableColumn.CellDataFeatures<S, V>, ObservableValue<V>> {
        @Override
        public @Nullable ObservableValue<V> call(TableColumn.CellDataFeatures<S, V> cell) {
            return cell.getValue() == null ? null : factory.call(cell);
        }
    }

    private PagedColumns(TableView<S> table, String name) {
        this.table = table;
        this.name = name;
        this.earlier = table.getSortPolicy();
    }

    /** Fits a table that shows the resource called {@code name}, until the result is disposed. */
    public static <S> Disposable install(TableView<S> table, String name) {
        PagedColumns<S> columns = new PagedColumns<>(table, name);
        table.getVisibleLeafColumns().addListener(columns.onColumns);
        columns.guardAll();
        Object policy = table.getSortPolicy();
        if (!table.sortPolicyProperty().isBound()
                && (TableView.DEFAULT_SORT_POLICY.equals(policy) || policy instanceof HeaderSorting)) {
            table.setSortPolicy(columns.refusal);
        }
        return columns;
    }

    /** Returns a value that stands for the order of the headers. */
    public static List<?> orderOf(TableView<?> table) {
        return table.getSortOrder().stream()
                .map(column -> List.of(column, String.valueOf(column.getSortType())))
                .toList();
    }

    @Override
    public void dispose() {
        table.getVisibleLeafColumns().removeListener(onColumns);
        guarded.values().forEach(Subscription::unsubscribe);
        if (table.getSortPolicy() == refusal) {
            table.setSortPolicy(earlier);
        }
    }

    private void guardAll() {
        List<TableColumn<S, ?>> columns = table.getVisibleLeafColumns();
        guarded.forEach((column, guard) -> {
            if (!columns.contains(column)) {
                guard.unsubscribe();
            }
        });
        guarded.keySet().retainAll(columns);
        columns.forEach(
                column -> guarded.computeIfAbsent(column, added -> guard(added).and(guardCells(added))));
    }

    private <V> Subscription guardCells(TableColumn<S, V> column) {
        Subscription following = column.cellFactoryProperty().subscribe(factory -> {
            if (factory != null
                    && !(factory instanceof EmptyingCellFactory || TableColumn.DEFAULT_CELL_FACTORY.equals(factory))
                    && !column.cellFactoryProperty().isBound()) {
                column.setCellFactory(new EmptyingCellFactory<>(table, factory));
            }
        });
        return following.and(() -> {
            if (column.getCellFactory() instanceof EmptyingCellFactory<S, V> guard) {
                column.setCellFactory(guard.factory);
            }
        });
    }

    private static <S, V> Subscription guard(TableColumn<S, V> column) {
        Subscription following = column.cellValueFactoryProperty().subscribe(factory -> {
            if (factory != null
                    && !(factory instanceof Guard || factory instanceof ColumnValues)
                    && !column.cellValueFactoryProperty().isBound()) {
                column.setCellValueFactory(new Guard<>(factory));
            }
        });
        return following.and(() -> {
            if (column.getCellValueFactory() instanceof Guard<S, V> guard) {
                column.setCellValueFactory(guard.factory());
            }
        });
    }

    /** With {@code bindSort}, no sort gets as far as the policy. */
    private boolean refuseToSort(TableView<S> sorted) {
        if (!sorted.getSortOrder().isEmpty() && !warned) {
            warned = true;
            System.getLogger("reatom")
                    .log(
                            System.Logger.Level.WARNING,
                            () -> "The table of " + name
                                    + " holds only some of its rows, so it cannot sort them. Bind its"
                                    + " headers with bindSort and sort in the query, or call setSortable(false) on its columns.");
        }
        return sorted.getSortOrder().isEmpty();
    }
}
