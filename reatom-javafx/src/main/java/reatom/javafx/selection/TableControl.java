package reatom.javafx.selection;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import javafx.beans.property.Property;
import javafx.collections.ObservableList;
import javafx.scene.control.Control;
import javafx.scene.control.FocusModel;
import javafx.scene.control.IndexedCell;
import javafx.scene.control.MultipleSelectionModel;
import javafx.scene.control.ScrollToEvent;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableColumnBase;
import javafx.scene.control.TableFocusModel;
import javafx.scene.control.TablePositionBase;
import javafx.scene.control.TableSelectionModel;
import javafx.scene.control.TableView;
import javafx.scene.control.TreeTableColumn;
import javafx.scene.control.TreeTableView;
import org.jspecify.annotations.Nullable;
import reatom.javafx.quirk.FlowParts;

/**
 * What a table and a tree table share, although JavaFX gives them no common type.
 *
 * @param <T> the type of the items
 */
public final class TableControl<T> extends RowControl<T> {
    /** The top columns. Only those of this table may be added. */
    public final ObservableList<TableColumnBase<?, ?>> columns;

    /** The columns that have cells, from the first to the last. */
    public final ObservableList<TableColumnBase<?, ?>> visibleColumns;

    /** The columns that sort the rows. */
    public final ObservableList<TableColumnBase<?, ?>> sortOrder;

    @SuppressWarnings("unchecked") // Each is a list of one kind of column.
    TableControl(Control control) {
        super(control);
        columns = (ObservableList<TableColumnBase<?, ?>>)
                this.<Object>either(TableView::getColumns, TreeTableView::getColumns);
        visibleColumns = (ObservableList<TableColumnBase<?, ?>>)
                this.<Object>either(TableView::getVisibleLeafColumns, TreeTableView::getVisibleLeafColumns);
        sortOrder = (ObservableList<TableColumnBase<?, ?>>)
                this.<Object>either(TableView::getSortOrder, TreeTableView::getSortOrder);
    }

    private <R> R either(Function<TableView<?>, R> ofTable, Function<TreeTableView<?>, R> ofTree) {
        return control instanceof TableView<?> table ? ofTable.apply(table) : ofTree.apply((TreeTableView<?>) control);
    }

    /** Wraps a table. */
    public static <T> TableControl<T> of(TableView<T> table) {
        return new TableControl<>(table);
    }

    /** Wraps a tree table. */
    public static <T> TableControl<T> of(TreeTableView<T> table) {
        return new TableControl<>(table);
    }

    /** Returns the property of a column's sort type, which is of another enum in each kind of table. */
    public static Property<?> sortTypeOf(TableColumnBase<?, ?> column) {
        return column instanceof TableColumn<?, ?> plain
                ? plain.sortTypeProperty()
                : ((TreeTableColumn<?, ?>) column).sortTypeProperty();
    }

    /** Returns whether a column puts its greatest value first. */
    public static boolean isDescending(TableColumnBase<?, ?> column) {
        Object type = sortTypeOf(column).getValue();
        return type == TableColumn.SortType.DESCENDING || type == TreeTableColumn.SortType.DESCENDING;
    }

    /** Sets whether a column puts its greatest value first, unless that is bound. */
    public static void setDescending(TableColumnBase<?, ?> column, boolean descending) {
        if (sortTypeOf(column).isBound()) {
            return;
        }
        if (column instanceof TableColumn<?, ?> plain) {
            plain.setSortType(descending ? TableColumn.SortType.DESCENDING : TableColumn.SortType.ASCENDING);
        } else if (column instanceof TreeTableColumn<?, ?> inTree) {
            inTree.setSortType(descending ? TreeTableColumn.SortType.DESCENDING : TreeTableColumn.SortType.ASCENDING);
        }
    }

    /** Returns all columns, each followed by those nested in it. */
    public List<TableColumnBase<?, ?>> allColumns() {
        List<TableColumnBase<?, ?>> all = new ArrayList<>(columns);
        for (int i = 0; i < all.size(); i++) {
            all.addAll(i + 1, all.get(i).getColumns());
        }
        return all;
    }

    /** Returns the cell that is being edited, whose row is -1 if there is none. */
    public Position editing() {
        return positionOf(either(TableView::getEditingCell, TreeTableView::getEditingCell));
    }

    /** Opens the editor of a cell. A row of -1 with no column ends the edit. */
    @SuppressWarnings("unchecked") // The column is one of this table.
    public void edit(Position cell) {
        if (control instanceof TableView<?> table) {
            ((TableView<T>) table).edit(cell.row(), (TableColumn<T, ?>) cell.column());
        } else {
            ((TreeTableView<T>) control).edit(cell.row(), (TreeTableColumn<T, ?>) cell.column());
        }
    }

    /** Scrolls as little as it takes to show a cell, and opens its editor. The table must be in a scene. */
    public void open(Position cell) {
        ScrollAnchor.of(control).reveal(cell.row());
        // As scrollToColumn does in either kind of table.
        control.fireEvent(new ScrollToEvent<>(control, control, ScrollToEvent.scrollToColumn(), cell.column()));
        control.layout();
        focus(cell);
        edit(cell);
    }

    /** Selects a cell as a click would, unless it is selected or in a selected row. */
    @SuppressWarnings("unchecked") // The column is one of this table.
    public void moveSelection(Position cell) {
        TableSelectionModel<Object> model = (TableSelectionModel<Object>) selection();
        TableColumnBase<Object, ?> column = (TableColumnBase<Object, ?>) cell.column();
        if (model != null && !model.isSelected(cell.row(), column)) {
            model.clearAndSelect(cell.row(), column);
        }
    }

    @Override
    @Nullable
    TableSelectionModel<?> selection() {
        return this.<TableSelectionModel<?>>either(TableView::getSelectionModel, TreeTableView::getSelectionModel);
    }

    @Override
    @Nullable
    FocusModel<?> focusModel() {
        return this.<FocusModel<?>>either(TableView::getFocusModel, TreeTableView::getFocusModel);
    }

    List<?> selectedCells() {
        return selection() == null
                ? List.of()
                : this.<List<?>>either(
                        table -> table.getSelectionModel().getSelectedCells(),
                        tree -> tree.getSelectionModel().getSelectedCells());
    }

    @Override
    Position focused() {
        return positionOf(
                focusModel() == null
                        ? null
                        : either(
                                table -> table.getFocusModel().getFocusedCell(),
                                tree -> tree.getFocusModel().getFocusedCell()));
    }

    @Override
    @SuppressWarnings("unchecked") // The column is one of this table.
    void focus(Position position) {
        if (focusModel() instanceof TableFocusModel<?, ?> model) {
            ((TableFocusModel<Object, TableColumnBase<Object, ?>>) model)
                    .focus(position.row(), (TableColumnBase<Object, ?>) position.column());
        }
    }

    @Override
    List<Position> selected(MultipleSelectionModel<?> model) {
        return selectsCells()
                ? selectedCells().stream().map(TableControl::positionOf).toList()
                : super.selected(model);
    }

    /** A table's indices and cells also disagree after it has shifted several cells. */
    @Override
    boolean isTorn(MultipleSelectionModel<?> model) {
        return super.isTorn(model) || !rowsOfCells().equals(new HashSet<>(model.getSelectedIndices()));
    }

    /** The model announces no range that starts where there is no cell, as a Shift click does while nothing has the focus. */
    @Override
    @SuppressWarnings("unchecked") // The columns are those of this table.
    void tidySelection() {
        super.tidySelection();
        TableSelectionModel<Object> model = (TableSelectionModel<Object>) selection();
        for (IndexedCell<?> row : FlowParts.rowsOf(control)) {
            if (model != null && !row.isEmpty() && row.isVisible()) {
                row.updateSelected(!selectsCells() && model.isSelected(row.getIndex()));
                for (IndexedCell<?> cell : selectsCells() ? FlowParts.cellsIn(row) : List.<IndexedCell<?>>of()) {
                    cell.updateSelected(
                            model.isSelected(row.getIndex(), (TableColumnBase<Object, ?>) FocusedCell.columnOf(cell)));
                }
            }
        }
    }

    private Set<Integer> rowsOfCells() {
        return selectedCells().stream().map(cell -> positionOf(cell).row()).collect(Collectors.toSet());
    }

    @Override
    void select(MultipleSelectionModel<?> model, List<Position> positions) {
        // The model deselects an index only together with a cell.
        Set<Integer> withCells = rowsOfCells();
        List.copyOf(model.getSelectedIndices()).stream()
                .filter(row -> !withCells.contains(row))
                .forEach(model::select);
        if (!selectsCells()) {
            super.select(model, positions);
            return;
        }
        model.clearSelection();
        positions.forEach(cell -> add(model, cell));
    }

    @Override
    @SuppressWarnings("unchecked") // The column is one of this table.
    void add(MultipleSelectionModel<?> model, Position cell) {
        ((TableSelectionModel<Object>) model).select(cell.row(), (TableColumnBase<Object, ?>) cell.column());
    }

    /** Returns whether the table selects single cells, and not whole rows. */
    public boolean selectsCells() {
        TableSelectionModel<?> model = selection();
        return model != null && model.isCellSelectionEnabled();
    }

    private static Position positionOf(@Nullable Object cell) {
        return cell instanceof TablePositionBase<?> position
                ? new Position(position.getRow(), position.getTableColumn())
                : new Position(-1, null);
    }
}
