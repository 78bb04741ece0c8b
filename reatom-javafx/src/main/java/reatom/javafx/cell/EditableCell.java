package reatom.javafx.cell;

import java.util.function.BiFunction;
import java.util.function.Function;
import javafx.event.Event;
import javafx.event.EventType;
import javafx.scene.control.Control;
import javafx.scene.control.IndexedCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableColumn.CellEditEvent;
import javafx.scene.control.TablePosition;
import org.jspecify.annotations.Nullable;
import reatom.core.Atom;
import reatom.core.Context;
import reatom.core.form.TextFormat;

/**
 * A table cell with a {@link CellEditor}.
 *
 * @param <V> the type of the column's values
 * @param <E> the type of the edited value
 */
public final class EditableCell<S, V extends @Nullable Object, E extends @Nullable Object> extends RowCell<S, V>
        implements EditingCell<S, E> {
    private final Context context;
    private final CellEditor<S, E> editor;
    private final BiFunction<S, E, V> committed;

    /** {@code committed} gives the column's value for a row and the value that was written to it. */
    public EditableCell(
            Context context,
            Function<? super S, ?> text,
            Function<? super S, ? extends Atom<E>> edited,
            TextFormat<E> format,
            BiFunction<S, E, V> committed) {
        super(context, cell -> new FieldContent<>(cell, new CellContent.Text<>(cell, text), edited));
        this.context = context;
        this.committed = committed;
        editor = new CellEditor<S, E>(context, this, edited, format);
    }

    @Override
    public void startEdit() {
        super.startEdit();
        editor.start();
    }

    @Override
    public void cancelEdit() {
        if (!editor.leave()) {
            super.cancelEdit();
        }
    }

    @Override
    public void updateIndex(int index) {
        super.updateIndex(index);
        editor.review();
    }

    @Override
    public IndexedCell<?> cell() {
        return this;
    }

    @Override
    public Control table() {
        return getTableView();
    }

    @Override
    public void requestEdit() {
        getTableView().edit(getIndex(), getTableColumn());
        startEdit();
    }

    /** JavaFX would tell the column of a cancel, or of a commit to whichever row is at this index now. */
    @Override
    public void stopEditing() {
        TableColumn<S, V> column = getTableColumn();
        updateTableColumn(null);
        try {
            super.cancelEdit();
        } finally {
            updateTableColumn(column);
        }
    }

    @Override
    public Events<E> events(S row) {
        TableColumn<S, V> column = getTableColumn();
        TablePosition<S, V> position = new TablePosition<>(getTableView(), getIndex(), column);
        V old = column.getCellData(row);
        return new Events<E>() {
            @Override
            public void fireCommit(E value) {
                if (!context.isClosed()) {
                    fire(TableColumn.editCommitEvent(), context.<V>detached(() -> committed.apply(row, value)));
                }
            }

            @Override
            public void fireCancel() {
                fire(TableColumn.editCancelEvent(), null);
            }

            private void fire(EventType<CellEditEvent<S, V>> type, @Nullable V value) {
                Event.fireEvent(column, new CellEditEvent<S, V>(position.getTableView(), position, type, value) {
                    private static final long serialVersionUID = 1L;

                    @Override
                    public S getRowValue() {
                        return row;
                    }

                    @Override
                    public V getOldValue() {
                        return old;
                    }
                });
            }
        };
    }
}
