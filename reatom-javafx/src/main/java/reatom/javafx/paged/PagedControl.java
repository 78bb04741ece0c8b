package reatom.javafx.paged;

import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.ObservableList;
import javafx.scene.Node;
import javafx.scene.control.Control;
import javafx.scene.control.IndexedCell;
import javafx.scene.control.ListView;
import javafx.scene.control.MultipleSelectionModel;
import javafx.scene.control.TableView;
import org.jspecify.annotations.Nullable;
import reatom.javafx.column.PagedColumns;
import reatom.javafx.quirk.FlowParts;

/**
 * What a binding of pages needs of a table or a list. They have it under the same names, but with no common type.
 *
 * @param <T> the type of the rows
 * @param focused gives the focused row, or -1
 * @param order gives a value that stands for the order of the headers
 */
record PagedControl<T>(
        Control node,
        ObjectProperty<ObservableList<T>> items,
        ObjectProperty<Node> placeholder,
        ObservableValue<? extends @Nullable MultipleSelectionModel<?>> selection,
        IntSupplier focused,
        Supplier<List<?>> order,
        Runnable scrollToTop) {

    static <T> PagedControl<T> of(TableView<T> table) {
        return new PagedControl<>(
                table,
                table.itemsProperty(),
                table.placeholderProperty(),
                table.selectionModelProperty(),
                () -> table.getFocusModel() == null ? -1 : table.getFocusModel().getFocusedIndex(),
                () -> PagedColumns.orderOf(table),
                () -> table.scrollTo(0));
    }

    static <T> PagedControl<T> of(ListView<T> list) {
        return new PagedControl<>(
                list,
                list.itemsProperty(),
                list.placeholderProperty(),
                list.selectionModelProperty(),
                () -> list.getFocusModel() == null ? -1 : list.getFocusModel().getFocusedIndex(),
                List::of,
                () -> list.scrollTo(0));
    }

    /** Returns the first and the last index on the screen, and how many rows those are, as of the last layout. */
    IntSummaryStatistics onScreen() {
        int size = items.get().size();
        return FlowParts.rowsOf(node).stream()
                .filter(Node::isVisible)
                .mapToInt(IndexedCell::getIndex)
                .filter(index -> index >= 0 && index < size)
                .summaryStatistics();
    }
}
