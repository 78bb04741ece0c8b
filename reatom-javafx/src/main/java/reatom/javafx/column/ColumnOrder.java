package reatom.javafx.column;

import java.util.Comparator;
import java.util.function.Function;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TreeTableColumn;
import org.jspecify.annotations.Nullable;
import reatom.javafx.property.ValueAtoms;

/** How one column sorts: it gives each row a key, and compares the keys. */
final class ColumnOrder<S, V> implements Comparator<Object> {
    /** The key of a row whose value is null. */
    private static final Object EMPTY = new Object();

    private final Function<S, @Nullable V> value;
    private final Comparator<V> order;
    private final boolean ascending;

    /** Null if the column has a comparator of its own. */
    private final CollatedText.@Nullable Factory texts;

    ColumnOrder(TableColumn<S, V> column) {
        this(readerOf(column), column.getComparator(), column.getSortType() == TableColumn.SortType.ASCENDING);
    }

    ColumnOrder(TreeTableColumn<S, V> column) {
        this(
                TreeColumnValues.readerOf(column),
                column.getComparator(),
                column.getSortType() == TreeTableColumn.SortType.ASCENDING);
    }

    private ColumnOrder(Function<S, @Nullable V> value, Comparator<V> order, boolean ascending) {
        this.value = value;
        this.order = order;
        this.ascending = ascending;
        texts = TableColumn.DEFAULT_COMPARATOR.equals(order) ? new CollatedText.Factory() : null;
    }

    private static <S, V> Function<S, @Nullable V> readerOf(TableColumn<S, V> column) {
        if (column.getCellValueFactory() instanceof ColumnValues<S, V> values) {
            return values::read;
        }
        return row -> {
            ObservableValue<V> cell = column.getCellObservableValue(row);
            return cell == null ? null : ValueAtoms.watch(cell);
        };
    }

    /** Reads tracked. */
    Object keyOf(S row) {
        V read = value.apply(row);
        if (read == null) {
            return EMPTY;
        }
        return texts != null && read instanceof String text ? texts.of(text) : read;
    }

    @Override
    public int compare(Object first, Object second) {
        return ascending ? rising(first, second) : rising(second, first);
    }

    private int rising(Object first, Object second) {
        if (first == EMPTY || second == EMPTY) {
            return Boolean.compare(first != EMPTY, second != EMPTY);
        }
        return first instanceof CollatedText one && second instanceof CollatedText other
                ? one.compareTo(other)
                : order.compare(valueOf(first), valueOf(second));
    }

    @SuppressWarnings("unchecked") // It undoes keyOf.
    private V valueOf(Object key) {
        return (V) (key instanceof CollatedText collated ? collated.text : key);
    }
}
