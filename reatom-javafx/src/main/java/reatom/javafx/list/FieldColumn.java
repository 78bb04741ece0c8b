package reatom.javafx.list;

import static reatom.core.Reatom.onCleanup;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Function;
import javafx.beans.InvalidationListener;
import javafx.collections.ListChangeListener;
import javafx.collections.ObservableList;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TablePosition;
import javafx.scene.control.TableView;
import org.jspecify.annotations.Nullable;
import reatom.core.Atom;
import reatom.core.Context;
import reatom.core.Disposable;
import reatom.core.form.Field;
import reatom.javafx.control.NodeRevealer;
import reatom.javafx.lifetime.Contexts;
import reatom.javafx.lifetime.FxThread;
import reatom.javafx.lifetime.Lifetime;

/**
 * Takes the user to the cell of a field that asks for the focus, as after a failed submit. Its row may have no cell, so this
 * listens to the fields of all rows while the column is showing. A column of other atoms subscribes to nothing.
 */
final class FieldColumn<S> {
    private final Context context = Context.current();
    private final TableView<S> table;
    private final TableColumn<S, ?> column;
    private final Function<? super S, ? extends Atom<?>> atom;
    private final IdentityHashMap<S, Disposable> requests = new IdentityHashMap<>();
    private final ListChangeListener<S> rowsChanged = this::changed;
    private @Nullable ObservableList<S> rows;

    private FieldColumn(TableColumn<S, ?> column, Function<? super S, ? extends Atom<?>> atom) {
        this.table = column.getTableView();
        this.column = column;
        this.atom = atom;
    }

    static <S> Disposable connect(TableColumn<S, ?> column, Function<? super S, ? extends Atom<?>> atom) {
        return Lifetime.of(column).whileShowing(() -> new FieldColumn<S>(column, atom).start());
    }

    private void start() {
        InvalidationListener replaced = items -> follow(table.getItems());
        table.itemsProperty().addListener(replaced);
        follow(table.getItems());
        onCleanup(() -> {
            table.itemsProperty().removeListener(replaced);
            follow(null);
        });
    }

    private void follow(@Nullable ObservableList<S> next) {
        if (rows != null) {
            rows.removeListener(rowsChanged);
        }
        requests.values().forEach(Disposable::dispose);
        requests.clear();
        rows = next;
        if (next != null) {
            next.addListener(rowsChanged);
            subscribe(next);
        }
    }

    /** Removals come first, since one change may take a row out after putting it in elsewhere. */
    private void changed(ListChangeListener.Change<? extends S> change) {
        while (!requests.isEmpty() && change.next()) {
            for (S row : change.getRemoved()) {
                Disposable request = requests.remove(row);
                if (request != null) {
                    request.dispose();
                }
            }
        }
        change.reset();
        while (change.next()) {
            subscribe(change.getAddedSubList());
        }
    }

    private void subscribe(List<? extends S> added) {
        if (added.isEmpty()) {
            return;
        }
        Callbacks.run(context, () -> {
            for (S row : added) {
                Field<?> field = FieldContent.fieldOf(row, atom);
                if (field == null) {
                    return;
                }
                requests.computeIfAbsent(row, key -> field.focusRequest().subscribe(call -> revealLater(row, field)));
            }
        });
    }

    /** A control that is bound to the same field goes first. */
    private void revealLater(S row, Field<?> field) {
        FxThread.later(() -> FxThread.later(() -> {
            boolean[] wanted = {false};
            Contexts.run(context, () -> wanted[0] = !field.active().get());
            if (wanted[0] && rows != null && column.isVisible()) {
                reveal(rows.indexOf(row));
            }
        }));
    }

    private void reveal(int index) {
        TablePosition<S, ?> editing = table.getEditingCell();
        if (index < 0) {
            return;
        }
        NodeRevealer.open(table);
        if (editing != null && editing.getRow() == index && editing.getTableColumn() == column) {
            NodeRevealer.settleOn(table);
            return;
        }
        table.requestFocus();
        table.scrollTo(index);
        table.scrollToColumn(column);
        table.layout();
        if (table.getFocusModel() != null) {
            table.getFocusModel().focus(index, column);
        }
        table.edit(index, column);
        NodeRevealer.settleOn(table);
    }
}
