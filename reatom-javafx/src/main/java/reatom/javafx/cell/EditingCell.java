package reatom.javafx.cell;

import javafx.scene.control.Control;
import javafx.scene.control.IndexedCell;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link CellEditor} needs of its cell. JavaFX gives the cells of its kinds of table no common type for that.
 *
 * @param <S> the type of the rows
 * @param <E> the type of the edited value
 */
interface EditingCell<S, E extends @Nullable Object> {

    IndexedCell<?> cell();

    Control table();

    @Nullable
    S row();

    /** Makes this the cell that its table edits. */
    void requestEdit();

    /** Ends JavaFX's editing state, with no event. */
    void stopEditing();

    /** Returns the events that can end the edit of {@code row} that has just started. */
    Events<E> events(S row);

    /** The last event of an edit. It names the row and the old value of the start, whatever the table holds by then. */
    interface Events<E extends @Nullable Object> {
        void fireCommit(E value);

        void fireCancel();
    }
}
