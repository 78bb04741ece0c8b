package reatom.javafx.column;

import static java.util.Objects.requireNonNull;

import java.util.function.Function;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.TableColumn;
import javafx.util.Callback;
import org.jspecify.annotations.Nullable;
import reatom.core.Context;
import reatom.javafx.collection.Callbacks;
import reatom.javafx.lifetime.FxThread;

/** Answers JavaFX's questions about a column's values with snapshots. The cells follow the atoms themselves. */
final class ColumnValues<S, V extends @Nullable Object>
        implements Callback<TableColumn.CellDataFeatures<S, V>, ObservableValue<V>> {
    private final Context context = FxThread.install();
    private final Function<? super S, ? extends V> value;

    ColumnValues(Function<? super S, ? extends V> value) {
        this.value = requireNonNull(value, "value");
    }

    /** Reads tracked. A value that fails is null here: its cell reports the failure. */
    @Nullable
    V read(S row) {
        try {
            return value.apply(row);
        } catch (Exception reportedByItsCell) {
            return null;
        }
    }

    @Override
    public ObservableValue<V> call(TableColumn.CellDataFeatures<S, V> cell) {
        ReadOnlyObjectWrapper<V> snapshot = new ReadOnlyObjectWrapper<>();
        Callbacks.run(context, () -> snapshot.set(read(cell.getValue())));
        return snapshot.getReadOnlyProperty();
    }
}
