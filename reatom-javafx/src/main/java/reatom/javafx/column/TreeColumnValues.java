package reatom.javafx.column;

import static java.util.Objects.requireNonNull;

import java.util.function.Function;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.TreeItem;
import javafx.scene.control.TreeTableColumn;
import javafx.util.Callback;
import org.jspecify.annotations.Nullable;
import reatom.core.Context;
import reatom.javafx.collection.Callbacks;
import reatom.javafx.lifetime.FxThread;
import reatom.javafx.property.ValueAtoms;

/** Answers JavaFX's questions about a tree table column's values with snapshots. The cells follow the atoms themselves. */
final class TreeColumnValues<S, V extends @Nullable Object>
        implements Callback<TreeTableColumn.CellDataFeatures<S, V>, ObservableValue<V>> {
    private final Context context = FxThread.install();
    private final Function<? super S, ? extends V> value;

    TreeColumnValues(Function<? super S, ? extends V> value) {
        this.value = requireNonNull(value, "value");
    }

    /** Returns a tracked read of an item's value in any column. */
    static <S, V> Function<S, @Nullable V> readerOf(TreeTableColumn<S, V> column) {
        if (column.getCellValueFactory() instanceof TreeColumnValues<S, V> values) {
            return values::read;
        }
        return item -> {
            ObservableValue<V> cell = column.getCellObservableValue(new TreeItem<>(item));
            return cell == null ? null : ValueAtoms.watch(cell);
        };
    }

    /** A value that fails is null here: its cell reports the failure. */
    private @Nullable V read(@Nullable S item) {
        try {
            return item == null ? null : value.apply(item);
        } catch (Exception reportedByItsCell) {
            return null;
        }
    }

    @Override
    public ObservableValue<V> call(TreeTableColumn.CellDataFeatures<S, V> cell) {
        ReadOnlyObjectWrapper<V> snapshot = new ReadOnlyObjectWrapper<>();
        Callbacks.run(context, () -> snapshot.set(read(cell.getValue().getValue())));
        return snapshot.getReadOnlyProperty();
    }
}
