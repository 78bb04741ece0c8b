package reatom.javafx.column;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Function;
import javafx.collections.ListChangeListener;
import javafx.collections.ObservableList;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TablePosition;
import javafx.scene.control.TableView;
import org.jspecify.annotations.Nullable;
import reatom.core.Atom;
import reatom.core.Disposable;
import reatom.javafx.collection.Callbacks;
import reatom.javafx.lifetime.Lifetime;

/** Reveals the fields of a table's column. */
final class TableFieldRevealer<S> extends FieldCellRevealer<S, ObservableList<S>> {

    private final TableView<S> table;
    private final TableColumn<S, ?> column;

    private final IdentityHashMap<S, Disposable> requests = new IdentityHashMap<>();
    private final ListChangeListener<S> rowsChanged = this::changed;
    private @Nullable ObservableList<S> rows;

    private TableFieldRevealer(TableColumn<S, ?> column, Function<? super S, ? extends Atom<?>> atom) {
        super(column.getTableView(), column, atom);
        this.table = column.getTableView();
        this.column = column;
    }

    static <S> Disposable connect(TableColumn<S, ?> column, Function<? super S, ? extends Atom<?>> atom) {
        return Lifetime.of(column)
                .whileShowing(() -> new TableFieldRevealer<S>(column, atom)
                        .start(column.getTableView().itemsProperty()));
    }

    @Override
    void follow(@Nullable ObservableList<S> next) {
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
                Disposable request = subscribe(row, () -> rows == null ? -1 : rows.indexOf(row));
                if (request == null) {
                    return;
                }
                if (requests.putIfAbsent(row, request) != null) {
                    request.dispose();
                }
            }
        });
    }

    @Override
    boolean isEditing(int index) {
        TablePosition<S, ?> editing = table.getEditingCell();
        return editing != null && editing.getRow() == index && editing.getTableColumn() == column;
    }

    @Override
    void edit(int index) {
        table.scrollTo(index);
        table.scrollToColumn(column);
        table.layout();
        if (table.getFocusModel() != null) {
            table.getFocusModel().focus(index, column);
        }
        table.edit(index, column);
    }
}
