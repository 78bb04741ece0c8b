package reatom.javafx.column;

import static java.util.Objects.requireNonNull;

import java.util.IdentityHashMap;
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
import reatom.javafx.cell.OwnCellUpdate;
import reatom.javafx.collection.Callbacks;
import reatom.javafx.lifetime.FxThread;
import reatom.javafx.property.ValueAtoms;

/**
 * Answers questions about a column's values. Our own cells get snapshots, and all other code a {@link CellValue}.
 *
 * @param <F> what JavaFX describes a cell with
 * @param <S> the type of the items
 * @param <V> the type of the column's values
 */
final class ColumnValues<F, S, V extends @Nullable Object> implements Callback<F, ObservableValue<V>> {
    private final Context context = FxThread.install();
    private final TableColumnBase<?, V> column;
    private final Function<F, @Nullable S> itemOf;
    private final Function<? super S, ? extends V> value;

    /** An item has one value while that is observed, so that a listener can be removed from the answer to a later question. */
    private final IdentityHashMap<S, CellValue<V>> observed = new IdentityHashMap<>();

    ColumnValues(
            TableColumnBase<?, V> column, Function<F, @Nullable S> itemOf, Function<? super S, ? extends V> value) {
        this.column = column;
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
        S item = itemOf.apply(cell);
        if (OwnCellUpdate.isAsking() || item == null) {
            ReadOnlyObjectWrapper<V> snapshot = new ReadOnlyObjectWrapper<>();
            Callbacks.run(context, () -> snapshot.set(read(item)));
            return snapshot.getReadOnlyProperty();
        }
        CellValue<V> known = observed.get(item);
        return known != null
                ? known
                : new CellValue<V>(context, column, () -> read(item), (made, isObserved) -> {
                    if (isObserved) {
                        observed.putIfAbsent(item, made);
                    } else {
                        observed.remove(item, made);
                    }
                });
    }
}
