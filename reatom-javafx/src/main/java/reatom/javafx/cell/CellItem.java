package reatom.javafx.cell;

import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import reatom.core.Context;
import reatom.javafx.collection.Callbacks;

/**
 * Gives a cell's item to its content while the cell is in use. JavaFX parks a spare cell by hiding it, item and all, and
 * measures it before showing it again.
 */
final class CellItem<T> {
    private final Context context;
    private final CellContent<T> content;
    private @Nullable T item;
    private @Nullable T shown;
    private boolean parked;

    CellItem(Context context, CellContent<T> content) {
        this.context = context;
        this.content = content;
    }

    /** Parks the cell while {@code visible} is false. */
    void watch(ObservableValue<Boolean> visible) {
        visible.addListener((property, was, is) -> park(Boolean.FALSE.equals(is)));
    }

    void park(boolean now) {
        parked = now;
        put(item);
    }

    void put(@Nullable T next) {
        item = next;
        T wanted = parked ? null : next;
        if (wanted != shown) {
            shown = wanted;
            Callbacks.run(context, wanted == null ? content::clear : () -> content.show(wanted));
        }
    }
}
