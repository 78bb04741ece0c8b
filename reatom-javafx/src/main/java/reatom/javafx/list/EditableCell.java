package reatom.javafx.list;

import java.util.function.Consumer;
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.IndexedCell;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;
import reatom.core.Atom;
import reatom.core.Context;
import reatom.core.form.TextFormat;
import reatom.javafx.control.ErrorLook;

/**
 * Edits an atom of its row in a text field. Enter commits, and so does leaving; Escape cancels. The draft belongs to the
 * atom that the edit began with, so reusing the cell cannot give it to another row.
 */
final class EditableCell<S, V extends @Nullable Object, E extends @Nullable Object> extends RowCell<S, V>
        implements RowEditor {
    /** AtlantaFX frames such a cell while it has {@code :focus-within}, which can outlast an editor that was left. */
    private static final String FRAMED = "text-field-table-cell";

    private final Context context;
    private final Function<? super S, ? extends Atom<E>> edited;
    private final TextFormat<E> format;
    private @Nullable Draft<E> draft;

    private record Draft<E extends @Nullable Object>(Atom<E> atom, String original, TextField field) {}

    EditableCell(
            Context context,
            Function<? super S, ?> text,
            Function<? super S, ? extends Atom<E>> edited,
            TextFormat<E> format) {
        super(context, cell -> new CellContent.Text<>(cell, text));
        this.context = context;
        this.edited = edited;
        this.format = format;
        graphicProperty().addListener((property, was, editor) -> {
            getStyleClass().remove(FRAMED);
            if (editor != null) {
                getStyleClass().add(FRAMED);
            }
        });
        RowEditor.register(this, this);
    }

    @Override
    public void startEdit() {
        super.startEdit();
        S row = row();
        if (isEditing() && draft == null && row != null) {
            Callbacks.run(context, () -> open(edited.apply(row)));
        }
    }

    @Override
    public void cancelEdit() {
        Draft<E> left = draft;
        close();
        super.cancelEdit();
        if (left != null) {
            save(left);
        }
    }

    /** JavaFX ends an edit whenever the table's items change. This one goes on, unless its row is out of sight. */
    @Override
    @SuppressWarnings("unchecked") // Cells of one column are of one type.
    public Consumer<@Nullable IndexedCell<?>> moveOut() {
        Draft<E> open = draft;
        if (open == null) {
            return target -> {};
        }
        draft = null;
        setGraphic(null);
        cancelEdit();
        return target -> {
            if (target instanceof EditableCell<?, ?, ?> cell) {
                ((EditableCell<S, V, E>) cell).resume(open);
            } else {
                getTableView().requestFocus();
                save(open);
            }
        };
    }

    private void resume(Draft<E> open) {
        show(open);
        getTableView().edit(getIndex(), getTableColumn());
        startEdit();
    }

    private void open(Atom<E> atom) {
        String original = format.format(atom.get());
        TextField field = new TextField(original);
        field.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE && field.getParent() instanceof EditableCell<?, ?, ?> cell) {
                event.consume();
                cell.draft = null;
                cell.cancelEdit();
            }
        });
        field.focusedProperty().addListener((property, was, focused) -> {
            // A window that loses the focus keeps its focus owner, and its edit.
            if (!focused
                    && field.getParent() instanceof EditableCell<?, ?, ?> cell
                    && cell.draft != null
                    && !RowEditor.hasFocus(cell, field)) {
                cell.cancelEdit();
            }
        });
        field.textProperty().addListener((property, was, text) -> complain(field, null));
        show(new Draft<E>(atom, original, field));
        // Keys may come before the next pulse. A field with no skin ignores them, and one with no width scrolls away.
        applyCss();
        layout();
        field.selectAll();
    }

    private void show(Draft<E> shown) {
        draft = shown;
        shown.field().setOnAction(event -> {
            event.consume();
            commit(shown);
        });
        setGraphic(shown.field());
        setContentDisplay(ContentDisplay.GRAPHIC_ONLY);
        shown.field().requestFocus();
    }

    private void commit(Draft<E> done) {
        draft = null;
        if (save(done)) {
            commitEdit(getTableColumn().getCellData(getIndex()));
            close();
        } else {
            draft = done;
        }
    }

    /** Returns false if the text cannot be parsed, or the atom throws. */
    private boolean save(Draft<E> done) {
        String text = done.field().getText();
        if (done.original().equals(text)) {
            return true;
        }
        if (context.isClosed()) {
            return true;
        }
        E value;
        try {
            value = context.<E>detached(() -> format.parse(text));
        } catch (RuntimeException refusal) {
            complain(done.field(), ErrorLook.describe(refusal));
            return false;
        }
        try {
            Callbacks.run(context, () -> done.atom().set(value));
        } catch (RuntimeException error) {
            context.report(error);
            complain(done.field(), ErrorLook.describe(error));
            return false;
        }
        return true;
    }

    private static void complain(TextField field, @Nullable String problem) {
        ErrorLook.setInvalid(field, problem != null);
        field.setAccessibleHelp(problem);
        field.setTooltip(problem == null ? null : new Tooltip(problem));
    }

    private void close() {
        Node field = getGraphic();
        draft = null;
        if (field != null && getScene() != null && getScene().getFocusOwner() == field) {
            getTableView().requestFocus();
        }
        setGraphic(null);
        setContentDisplay(ContentDisplay.LEFT);
    }
}
