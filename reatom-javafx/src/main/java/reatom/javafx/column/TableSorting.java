package reatom.javafx.column;

import static reatom.core.query.Queries.query;

import java.util.ArrayList;
import java.util.List;
import javafx.event.EventHandler;
import javafx.scene.control.SortEvent;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import reatom.core.Atom;
import reatom.core.Context;
import reatom.core.ReadOnlyAtom;
import reatom.core.Reatom;
import reatom.core.Wiring;
import reatom.core.query.Query;
import reatom.javafx.lifetime.Contexts;
import reatom.javafx.lifetime.FxThread;
import reatom.javafx.lifetime.Lifetime;

/** Sorts a table's rows with a query, so that they keep their order when the atoms of a sorted column change. */
final class TableSorting {
    private TableSorting() {}

    static <S> ReadOnlyAtom<List<S>> sorted(TableView<S> table, ReadOnlyAtom<? extends List<S>> items) {
        Context context = FxThread.install();
        Atom<List<ColumnOrder<S, ?>>> columns = Reatom.atom(List.of());
        // Not in the sort policy: while that runs, the selection model announces nothing.
        EventHandler<SortEvent<?>> onSort = event -> Contexts.run(context, () -> columns.set(sortOrderOf(table)));
        Lifetime.of(table).claim(TableSorting.class, () -> {
            table.addEventHandler(SortEvent.sortEvent(), onSort);
            return () -> table.removeEventHandler(SortEvent.sortEvent(), onSort);
        });
        return sorted(columns, items);
    }

    static <S> ReadOnlyAtom<List<S>> sorted(
            ReadOnlyAtom<List<ColumnOrder<S, ?>>> columns, ReadOnlyAtom<? extends List<S>> items) {
        ReadOnlyAtom<ReadOnlyAtom<? extends List<S>>> shown =
                columns.map(order -> order.isEmpty() ? items : byIdentity(sortedBy(query(items), order)));
        return byIdentity(Reatom.<List<S>>computed(() -> shown.get().get(), Wiring.nameOf(items, "sorted")));
    }

    private static <S> List<ColumnOrder<S, ?>> sortOrderOf(TableView<S> table) {
        List<ColumnOrder<S, ?>> columns = new ArrayList<>();
        for (TableColumn<S, ?> column : table.getSortOrder()) {
            if (column.isSortable() && column.getSortType() != null && column.getComparator() != null) {
                columns.add(new ColumnOrder<>(column));
            }
        }
        return columns;
    }

    private static <S> Query<S> sortedBy(Query<S> rows, List<ColumnOrder<S, ?>> columns) {
        if (columns.size() == 1) {
            return rows.<Object>sortedBy(columns.get(0)::keyOf, columns.get(0));
        }
        return rows.<List<Object>>sortedBy(
                row -> {
                    List<Object> keys = new ArrayList<>(columns.size());
                    columns.forEach(column -> keys.add(column.keyOf(row)));
                    return keys;
                },
                (first, second) -> {
                    int order = 0;
                    for (int i = 0; order == 0 && i < columns.size(); i++) {
                        order = columns.get(i).compare(first.get(i), second.get(i));
                    }
                    return order;
                });
    }

    /** It is for the bound atom to say whether a list of equal items is a change. */
    @SuppressWarnings("ReferenceEquality")
    static <S> ReadOnlyAtom<List<S>> byIdentity(ReadOnlyAtom<List<S>> rows) {
        Reatom.<List<S>>withEquality((next, last) -> next == last).applyTo(rows);
        return rows;
    }
}
