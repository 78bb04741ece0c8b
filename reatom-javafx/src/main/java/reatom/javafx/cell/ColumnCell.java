package reatom.javafx.cell;

import static java.util.Objects.requireNonNull;

import java.util.function.Function;
import javafx.scene.control.IndexedCell;
import javafx.scene.control.TableColumnBase;
import org.jspecify.annotations.Nullable;
import reatom.core.Context;
import reatom.javafx.selection.FocusedCell;
import reatom.javafx.selection.RowControl;
import reatom.javafx.selection.TableControl;

/**
 * A cell of a table or a tree table, for which JavaFX has no common type. {@link RowCell} and {@link TreeRowCell} only
 * translate: what they show is up to a {@link CellContent}, and how they edit is up to a {@link CellEditor}.
 *
 * @param <S> the type of the items
 */
public interface ColumnCell<S> {
    /**
     * What the cells of one column do.
     *
     * @param context where their atoms live
     * @param content makes what a cell shows
     * @param editor makes a cell's editor, or null if the cells have none
     * @param <S> the type of the items
     */
    record Recipe<S>(
            Context context,
            Function<IndexedCell<?>, CellContent<S>> content,
            @Nullable Function<ColumnCell<S>, CellEditor<S, ?>> editor) {}

    /** Fires the last event of an edit. It names the row and the old value of the start, whatever the table holds by then. */
    interface Ending {
        /** Fires a commit of the column's new {@code value}, or else a cancel. */
        void fire(boolean committed, @Nullable Object value);
    }

    /** Returns itself. */
    default IndexedCell<?> cell() {
        return (IndexedCell<?>) this;
    }

    /** Returns its table. */
    @SuppressWarnings("unchecked") // It is a cell of a table of these items.
    default TableControl<S> table() {
        return (TableControl<S>) requireNonNull(RowControl.ownerOf(cell()));
    }

    /** Returns its column. */
    default TableColumnBase<?, ?> column() {
        return requireNonNull(FocusedCell.columnOf(cell()));
    }

    /** Ends JavaFX's editing state with no event. That would be a cancel, or a commit to whichever row is at this index now. */
    void stopEditing();

    /** Returns the ending of the edit of {@code item} that has just started. */
    Ending ending(S item);

    /** Returns the item of its row. It asks the table, because the row may not have caught up yet. */
    default @Nullable S item() {
        return RowControl.ownerOf(cell()) == null ? null : table().itemAt(cell().getIndex());
    }
}
