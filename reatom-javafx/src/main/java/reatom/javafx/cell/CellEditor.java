package reatom.javafx.cell;

import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.IndexedCell;
import javafx.scene.control.TextField;
import org.jspecify.annotations.Nullable;
import reatom.core.Atom;
import reatom.core.Context;
import reatom.core.form.TextFormat;
import reatom.javafx.collection.Callbacks;
import reatom.javafx.lifetime.FxThread;
import reatom.javafx.quirk.CellStyles;
import reatom.javafx.selection.RowControl;
import reatom.javafx.selection.RowEditor;
import reatom.javafx.selection.TableControl;

/**
 * Puts a {@link CellEdit} in a cell while that is editing, and hands it on when its row gets another cell. The cell calls
 * {@link #start} after {@code startEdit}, {@link #leave} in place of {@code cancelEdit}, and {@link #review} with each new row.
 */
public final class CellEditor<S, E extends @Nullable Object> implements RowEditor {
    final ColumnCell<S> host;

    /** Gives the column's value for an item and the value that was written to it. */
    final BiFunction<S, E, ?> committed;

    private final Context context;
    private final Function<? super S, ? extends Atom<E>> edited;
    private final TextFormat<E> format;
    private @Nullable CellEdit<S, E> open;
    private int index;

    /** Makes the editor of {@code host}, which edits an atom of each item as text. */
    public CellEditor(
            Context context,
            ColumnCell<S> host,
            Function<? super S, ? extends Atom<E>> edited,
            TextFormat<E> format,
            BiFunction<S, E, ?> committed) {
        this.committed = committed;
        this.context = context;
        this.host = host;
        this.edited = edited;
        this.format = format;
        RowEditor.register(host.cell(), this);
    }

    void start() {
        S row = host.item();
        if (open != null || row == null || !host.cell().isEditing()) {
            return;
        }
        if (takeWaitingEdit(row)) {
            return;
        }
        Callbacks.run(context, () -> {
            CellEdit<S, E> edit = new CellEdit<S, E>(this, row, edited, format);
            attach(edit);
            // Keys may come before the next pulse. A field with no skin ignores them, and one with no width scrolls
            // away.
            host.cell().applyCss();
            host.cell().layout();
            edit.input.selectAll();
        });
    }

    /** Ends the edit, and keeps its text if that is good. Returns false if there is none. */
    boolean leave() {
        CellEdit<S, E> edit = open;
        if (edit == null) {
            return false;
        }
        if (host.cell().getIndex() < 0 && host.table().control.getScene() != null && isTablesCell()) {
            awaitCell(edit);
        } else {
            edit.leave();
        }
        return true;
    }

    /** A refresh takes all cells from their rows. The one that then gets the same index starts to edit in the same layout pass. */
    private void awaitCell(CellEdit<S, E> edit) {
        TableControl<S> table = host.table();
        Map<Object, Object> ofColumn = host.column().getProperties();
        detach();
        ofColumn.put(CellEdit.class, edit);
        FxThread.later(() -> {
            if (ofColumn.remove(CellEdit.class, edit)) {
                if (table.control.getScene() != null && table.control.getScene().getFocusOwner() == edit.input) {
                    table.control.requestFocus();
                }
                edit.leave();
                if (isTablesCell()) {
                    table.edit(new RowControl.Position(-1, null));
                }
            }
        });
    }

    @SuppressWarnings("unchecked") // Cells of one column are of one type.
    private boolean takeWaitingEdit(S row) {
        CellEdit<S, E> edit = (CellEdit<S, E>) host.column().getProperties().get(CellEdit.class);
        if (edit != null && edit.isOf(row) && edit.moveTo(this, row)) {
            host.column().getProperties().remove(CellEdit.class);
            attach(edit);
        } else if (edit != null) {
            // Another row has come to that index, as when a branch above it is expanded.
            host.stopEditing();
        }
        return edit != null;
    }

    private boolean isTablesCell() {
        return host.table().editing().equals(new RowControl.Position(index, host.column()));
    }

    /** Leaves an edit whose row was replaced in its place, as by other items. JavaFX ends the others. */
    void review() {
        if (open != null && index == host.cell().getIndex() && !open.isOf(host.item())) {
            leave();
        }
    }

    /** Takes the input out, and ends the cell's editing. */
    void close() {
        if (open != null && RowEditor.hasFocus(host.cell(), open.input)) {
            open = null;
            host.table().control.requestFocus();
        }
        detach();
        // A cell that loses its row leaves the table editing, and an editor would open in the next cell at that index.
        if (isTablesCell()) {
            host.table().edit(new RowControl.Position(-1, null));
        }
    }

    boolean holds(CellEdit<S, E> edit) {
        return open == edit;
    }

    /** JavaFX ends an edit whenever the table's items change. This one goes on, unless its row is out of sight. */
    @Override
    @SuppressWarnings("unchecked") // Cells of one column are of one type.
    public Consumer<@Nullable IndexedCell<?>> moveOut() {
        CellEdit<S, E> edit = open;
        if (edit == null) {
            return target -> {};
        }
        detach();
        return target -> {
            if (!(RowEditor.of(target) instanceof CellEditor<?, ?> next && ((CellEditor<S, E>) next).resume(edit))) {
                host.table().control.requestFocus();
                edit.leave();
            }
        };
    }

    private boolean resume(CellEdit<S, E> edit) {
        S row = host.item();
        if (row == null || !edit.moveTo(this, row)) {
            return false;
        }
        attach(edit);
        host.table().edit(new RowControl.Position(index, host.column()));
        host.cell().startEdit();
        return host.cell().isEditing();
    }

    private void attach(CellEdit<S, E> edit) {
        open = edit;
        index = host.cell().getIndex();
        show(edit.input);
        edit.input.requestFocus();
    }

    private void detach() {
        open = null;
        show(null);
        host.stopEditing();
    }

    private void show(@Nullable TextField input) {
        IndexedCell<?> cell = host.cell();
        cell.setGraphic(input);
        cell.setContentDisplay(input == null ? ContentDisplay.LEFT : ContentDisplay.GRAPHIC_ONLY);
        cell.getStyleClass().remove(CellStyles.TEXT_FIELD);
        if (input != null) {
            cell.getStyleClass().add(CellStyles.TEXT_FIELD);
        }
    }
}
