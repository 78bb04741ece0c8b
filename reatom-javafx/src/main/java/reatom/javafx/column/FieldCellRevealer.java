package reatom.javafx.column;

import static reatom.core.Reatom.onCleanup;

import java.util.function.Function;
import java.util.function.IntSupplier;
import javafx.beans.InvalidationListener;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Control;
import javafx.scene.control.TableColumnBase;
import org.jspecify.annotations.Nullable;
import reatom.core.Atom;
import reatom.core.Context;
import reatom.core.Disposable;
import reatom.core.form.Field;
import reatom.javafx.cell.FieldContent;
import reatom.javafx.control.NodeRevealer;

/**
 * Takes the user to the cell of a field that asks for the focus, as after a failed submit. Its row may have no cell, so this
 * listens to the fields of all rows while the column is showing. A column of other atoms subscribes to nothing.
 *
 * @param <S> the type of the items
 * @param <R> the type of what holds the rows: a list, or the root of a tree
 */
abstract class FieldCellRevealer<S, R> {
    final Context context = Context.current();
    private final Control control;
    private final TableColumnBase<?, ?> base;
    private final Function<? super S, ? extends Atom<?>> atom;

    FieldCellRevealer(Control control, TableColumnBase<?, ?> base, Function<? super S, ? extends Atom<?>> atom) {
        this.control = control;
        this.base = base;
        this.atom = atom;
    }

    /** Subscribes to the rows of {@code next}, in place of the earlier ones. */
    abstract void follow(@Nullable R next);

    abstract boolean isEditing(int index);

    /** Scrolls to the cell, and opens its editor. */
    abstract void edit(int index);

    /** Follows {@code rows} until the current scope ends. */
    final void start(ObservableValue<R> rows) {
        InvalidationListener replaced = property -> follow(rows.getValue());
        rows.addListener(replaced);
        follow(rows.getValue());
        onCleanup(() -> {
            rows.removeListener(replaced);
            follow(null);
        });
    }

    /** Returns null if the atom of {@code item} is no field. {@code index} finds its row, or gives -1. */
    final @Nullable Disposable subscribe(S item, IntSupplier index) {
        Field<?> field = FieldContent.fieldOf(item, atom);
        return field == null ? null : NodeRevealer.onUnansweredRequest(field, () -> reveal(index.getAsInt()));
    }

    private void reveal(int index) {
        if (index >= 0 && base.isVisible() && control.getScene() != null) {
            NodeRevealer.open(control);
            if (!isEditing(index)) {
                control.requestFocus();
                edit(index);
            }
            NodeRevealer.settleOn(control);
        }
    }
}
