package reatom.javafx.column;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import javafx.beans.value.ChangeListener;
import javafx.event.EventHandler;
import javafx.scene.control.SortEvent;
import javafx.scene.control.TreeSortMode;
import javafx.scene.control.TreeTableColumn;
import javafx.scene.control.TreeTableView;
import javafx.util.Callback;
import reatom.core.Atom;
import reatom.core.Context;
import reatom.core.Disposable;
import reatom.core.Reatom;
import reatom.javafx.lifetime.Contexts;
import reatom.javafx.lifetime.FxThread;

/**
 * Sorts the children of a tree table's rows by its headers. JavaFX would sort the rows themselves, once.
 *
 * @param <S> the type of the items
 */
public final class TreeSorting<S> implements Disposable {
    private final Context context = FxThread.install();
    private final TreeTableView<S> table;
    private final Atom<List<ColumnOrder<S, ?>>> ofTopRows = Reatom.atom(List.of());
    private final Atom<List<ColumnOrder<S, ?>>> ofNestedRows = Reatom.atom(List.of());
    private final Callback<TreeTableView<S>, Boolean> policy = sorted -> true;

    // Not in the sort policy: while that runs, the selection model announces nothing.
    private final EventHandler<SortEvent<?>> onSort = event -> readHeaders();
    private final ChangeListener<TreeSortMode> onMode = (property, was, is) -> readHeaders();

    /** Sorts nothing until it is {@linkplain #install installed}. */
    public TreeSorting(TreeTableView<S> table) {
        this.table = table;
    }

    /** Sorts by the new values of a column. A table without a root gets a policy that does not refuse a sort order. */
    static <S> void columnBound(TreeTableView<S> table, TreeTableColumn<S, ?> column) {
        if (table.getRoot() == null && TreeTableView.DEFAULT_SORT_POLICY.equals(table.getSortPolicy())) {
            table.setSortPolicy(sorted -> sorted.getRoot() == null || TreeTableView.DEFAULT_SORT_POLICY.call(sorted));
        } else if (table.getSortOrder().contains(column)) {
            table.sort();
        }
    }

    /** Takes over the table's sorting. */
    public void install() {
        table.addEventHandler(SortEvent.sortEvent(), onSort);
        table.sortModeProperty().addListener(onMode);
        table.setSortPolicy(policy);
    }

    @Override
    @SuppressWarnings({"unchecked", "rawtypes"}) // JavaFX declares its default policy raw.
    public void dispose() {
        table.removeEventHandler(SortEvent.sortEvent(), onSort);
        table.sortModeProperty().removeListener(onMode);
        if (table.getSortPolicy() == policy) {
            table.setSortPolicy((Callback) TreeTableView.DEFAULT_SORT_POLICY);
        }
    }

    private void readHeaders() {
        List<ColumnOrder<S, ?>> columns = new ArrayList<>();
        for (TreeTableColumn<S, ?> column : table.getSortOrder()) {
            if (column.isSortable() && column.getSortType() != null && column.getComparator() != null) {
                columns.add(new ColumnOrder<>(column));
            }
        }
        Contexts.run(context, () -> {
            ofTopRows.set(columns);
            ofNestedRows.set(table.getSortMode() == TreeSortMode.ONLY_FIRST_LEVEL ? List.of() : columns);
        });
    }

    /** Returns the {@code children} of a row of some depth, which is 0 for the top rows, in the order of the headers. */
    public Supplier<List<S>> sorted(Supplier<List<S>> children, int depth) {
        return TableSorting.sorted(
                depth == 0 ? ofTopRows : ofNestedRows, TableSorting.byIdentity(Reatom.computed(children, "children")));
    }
}
