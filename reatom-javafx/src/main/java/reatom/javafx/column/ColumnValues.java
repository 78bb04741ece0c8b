package reatom.javafx.column;

import static java.util.Objects.requireNonNull;

import java.util.function.Function;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableColumnBase;
import javafx.scene.control.TreeItem;
import javafx.scene.control.TreeTableColumn;
import javafx.util.Callback;
import org.jspecify.annotations.Nullable;
import reatom.core.Context;
import reatom.javafx.collection.Callbacks;
import reatom.javafx.lifetime.FxThread;
import reatom.javafx.property.ValueAtoms;

/**
 * Answers JavaFX's questions about a column's values with snapshots. The cells follow the atoms themselves.
 *
 * @param <F> what JavaFX describes a cell with
 * @param <S> the type of the items
 * @param <V> the type of the column's values
 */
final class ColumnValues<F, S, V extends @Nullable Object> implements Callback<F, ObservableValue<V>> {
    private final Context context = FxThread.install();
    private final Function<F, @Nullable S> itemOf;
    private final Function<? super S, ? extends V> value;

    ColumnValues(Function<F, @Nullable S> itemOf, Function<? super S, ? extends V> value) {
        this.itemOf = itemOf;
        this.value = requireNonNull(value, "value");
    }

    /** Returns a tracked read of an item's value in any column of a table or a tree table. */
    @SuppressWarnings("unchecked") // The column is one of a table of these items.
    static <S, V> Function<S, @Nullable V> readerOf(TableColumnBase<?, V> column) {
        Object factory = column instanceof TableColumn<?, V> plain
                ? plain.getCellValueFactory()
                : ((TreeTableColumn<?, V>) column).getCellValueFactory();
        if (factory instanceof ColumnValues<?, ?, ?> values) {
            return ((ColumnValues<?, S, V>) values)::read;
        }
        return item -> {
            Object row = column instanceof TableColumn ? item : new TreeItem<>(item);
            ObservableValue<V> cell = ((TableColumnBase<Object, V>) column).getCellObservableValue(row);
            return cell == null ? null : ValueAtoms.watch(cell);
        };
    }

    /** Reads tracked. A value that fails is null here: its cell reports the failure. */
    private @Nullable V read(@Nullable S item) {
        try {
            return item == null ? null : value.apply(item);
        } catch (Throwable reportedByItsCell) {
            return null;
        }
    }

    @Override
    public ObservableValue<V> call(F cell) {
        ReadOnlyObjectWrapper<V> snapshot = new ReadOnlyObjectWrapper<>();
        Callbacks.run(context, () -> snapshot.set(read(itemOf.apply(cell))));
        return snapshot.getReadOnlyProperty();
    }
}
