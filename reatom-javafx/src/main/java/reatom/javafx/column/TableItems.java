package reatom.javafx.column;

import static java.util.Objects.requireNonNull;

import java.lang.ref.WeakReference;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.collections.transformation.TransformationList;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import reatom.javafx.collection.AtomList;
import reatom.javafx.collection.ObservableCollections;
import reatom.javafx.selection.SelectionRestorer;

/** Binds the items of a table, which differ from those of other controls in that its columns sort them. */
public final class TableItems {
    private TableItems() {}

    /** Makes an atom the items of a table, in the table's sort order. */
    public static <T> void bind(TableView<T> table, Supplier<? extends List<T>> items, Function<? super T, ?> key) {
        requireNonNull(key, "key");
        // A table clears its sort order when it gets another list.
        List<TableColumn<T, ?>> order = List.copyOf(table.getSortOrder());
        HeaderSorting<T> sorting = HeaderSorting.of(table);
        ObservableCollections.bindItems(
                table,
                table.itemsProperty(),
                sorting.sorted(ObservableCollections.asAtom(items)),
                key,
                SelectionRestorer::before);
        if (table.getItems() instanceof AtomList<T> rows) {
            // The list may outlive the table.
            WeakReference<HeaderSorting<T>> weak = new WeakReference<>(sorting);
            rows.onRefusedSetAll(() -> Optional.ofNullable(weak.get()).ifPresent(HeaderSorting::warnOfSortInPlace));
        }
        WeakReference<List<?>> bound = new WeakReference<>(table.getItems());
        sorting.install(() -> {
            List<?> shown = table.getItems();
            while (shown instanceof TransformationList<?, ?> view) {
                shown = view.getSource();
            }
            return shown != null && bound.refersTo(shown);
        });
        table.getSortOrder().setAll(order);
    }
}
