package reatom.javafx.column;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableColumnBase;
import org.jspecify.annotations.Nullable;
import reatom.javafx.selection.TableControl;

/** How one column sorts: it gives each row a key, and compares the keys. */
final class ColumnOrder<S, V> implements Comparator<Object> {
    /** The key of a row whose value is null. */
    private static final Object EMPTY = new Object();

    private final Function<S, @Nullable V> value;
    private final Comparator<V> order;
    private final boolean ascending;

    /** Null if the column has a comparator of its own. */
    private final CollatedText.@Nullable Factory texts;

    ColumnOrder(TableColumnBase<?, V> column, boolean ascending) {
        this.ascending = ascending;
        value = ColumnValues.readerOf(column);
        order = column.getComparator();
        texts = TableColumn.DEFAULT_COMPARATOR.equals(order) ? new CollatedText.Factory() : null;
    }

    /** Returns the orders of the columns that sort a table, the most important first. */
    static <S> List<ColumnOrder<S, ?>> allOf(TableControl<S> table) {
        List<ColumnOrder<S, ?>> orders = new ArrayList<>();
        for (TableColumnBase<?, ?> column : table.sortOrder) {
            Object type = TableControl.sortTypeOf(column).getValue();
            if (column.isSortable() && type != null && column.getComparator() != null) {
                orders.add(new ColumnOrder<>(column, !TableControl.isDescending(column)));
            }
        }
        return orders;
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
