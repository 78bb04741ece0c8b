package reatom.javafx.column;

import static java.util.Objects.requireNonNull;
import static reatom.core.Reatom.onCleanup;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import javafx.beans.InvalidationListener;
import javafx.beans.value.ObservableValue;
import javafx.collections.ListChangeListener;
import javafx.collections.ObservableList;
import javafx.event.Event;
import javafx.event.EventHandler;
import javafx.scene.control.TableColumnBase;
import javafx.scene.control.TableView;
import javafx.scene.control.TreeItem;
import javafx.scene.control.TreeTableView;
import org.jspecify.annotations.Nullable;
import reatom.core.Atom;
import reatom.core.Context;
import reatom.core.Disposable;
import reatom.core.form.Field;
import reatom.javafx.cell.FieldContent;
import reatom.javafx.collection.Callbacks;
import reatom.javafx.control.NodeRevealer;
import reatom.javafx.lifetime.FxThread;
import reatom.javafx.lifetime.Lifetime;
import reatom.javafx.selection.RowControl;
import reatom.javafx.selection.TableControl;

/**
 * Takes the user to the cell of a field that asks for the focus, as after a failed submit. Its row may have no cell, so this
 * listens to the fields of all rows while the column is showing. A column of other atoms subscribes to nothing.
 *
 * @param <S> the type of the items
 */
final class FieldCellRevealer<S> {
    private final Context context = Context.current();
    private final TableControl<S> table;
    private final TableColumnBase<?, ?> column;
    private final Function<? super S, ? extends Atom<?>> atom;

    private final IdentityHashMap<S, Disposable> requests = new IdentityHashMap<>();

    /** The list or the root that holds the rows, and what ends listening to it. */
    private @Nullable Object source;

    private Runnable stopListening = () -> {};
    private boolean due;

    private FieldCellRevealer(AnyColumn<S, ?> column, Function<? super S, ? extends Atom<?>> atom) {
        table = column.table();
        this.column = column.column;
        this.atom = atom;
    }

    static <S> Disposable connect(AnyColumn<S, ?> column, Function<? super S, ? extends Atom<?>> atom) {
        return Lifetime.of(column.column).whileShowing(() -> new FieldCellRevealer<S>(column, atom).start());
    }

    private void start() {
        ObservableValue<?> rows = table.control instanceof TableView<?> plain
                ? plain.itemsProperty()
                : ((TreeTableView<?>) table.control).rootProperty();
        InvalidationListener replaced = property -> follow(rows.getValue());
        rows.addListener(replaced);
        follow(rows.getValue());
        onCleanup(() -> {
            rows.removeListener(replaced);
            follow(null);
        });
    }

    private void follow(@Nullable Object next) {
        stopListening.run();
        stopListening = () -> {};
        source = next;
        if (next instanceof TreeItem<?> root) {
            EventHandler<Event> onRows = event -> subscribeLater();
            root.addEventHandler(TreeItem.treeNotificationEvent(), onRows);
            stopListening = () -> root.removeEventHandler(TreeItem.treeNotificationEvent(), onRows);
            subscribeLater();
            return;
        }
        if (next instanceof ObservableList<?> items) {
            ListChangeListener<Object> onRows = this::changed;
            items.addListener(onRows);
            stopListening = () -> items.removeListener(onRows);
        }
        subscribe();
    }

    /** A tree cannot be walked in the middle of its event. */
    private void subscribeLater() {
        if (!due) {
            due = true;
            FxThread.later(() -> {
                due = false;
                subscribe();
            });
        }
    }

    /** Removals come first, since one change may take a row out after putting it in elsewhere. */
    @SuppressWarnings("unchecked") // They are the items of this table.
    private void changed(ListChangeListener.Change<?> change) {
        while (!requests.isEmpty() && change.next()) {
            change.getRemoved().stream()
                    .map(requests::remove)
                    .filter(Objects::nonNull)
                    .forEach(Disposable::dispose);
        }
        change.reset();
        while (change.next()) {
            if (change.wasAdded()) {
                List<S> added = (List<S>) change.getAddedSubList();
                Callbacks.run(context, () -> {
                    var unused = added.stream().allMatch(this::subscribe);
                });
            }
        }
    }

    private void subscribe() {
        requests.values().forEach(Disposable::dispose);
        requests.clear();
        Callbacks.run(context, () -> {
            var unused = source instanceof TreeItem<?>
                    ? search(row -> !subscribe(row.getValue())).isEmpty()
                    : source == null || table.items().stream().allMatch(this::subscribe);
        });
    }

    /** Returns false if the item's atom is no field, which ends the search for fields. */
    private boolean subscribe(@Nullable S item) {
        if (item == null || requests.containsKey(item)) {
            return true;
        }
        Field<?> field = FieldContent.fieldOf(item, atom);
        if (field != null) {
            requests.put(item, NodeRevealer.onUnansweredRequest(field, () -> reveal(item)));
            NodeRevealer.ifFocusedEarly(field, table.control, () -> reveal(item));
        }
        return field != null;
    }

    /** Returns the path from the root to the first row that passes {@code test}, or nothing. It loads no children. */
    @SuppressWarnings("unchecked") // It is the root of this table.
    private List<TreeItem<S>> search(Predicate<TreeItem<S>> test) {
        List<TreeItem<S>> path = new ArrayList<>(List.of((TreeItem<S>) requireNonNull(source)));
        if (table.rowAt(0) == source && test.test(path.get(0))) {
            return path;
        }
        Deque<Iterator<TreeItem<S>>> levels =
                new ArrayDeque<>(List.of(childrenOf(path.get(0)).iterator()));
        while (!levels.isEmpty()) {
            if (!levels.element().hasNext()) {
                levels.pop();
                path.remove(path.size() - 1);
                continue;
            }
            TreeItem<S> row = levels.element().next();
            path.add(row);
            if (test.test(row)) {
                break;
            }
            levels.push(childrenOf(row).iterator());
        }
        return path;
    }

    /** A subclass of the application's may load its children when it is asked for them. */
    @SuppressWarnings("unchecked") // Its children are of its own type.
    private List<TreeItem<S>> childrenOf(TreeItem<S> row) {
        if (row instanceof KnownChildren<?> lazy) {
            return ((KnownChildren<S>) lazy).knownChildren();
        }
        return row.isExpanded() || row.getClass() == TreeItem.class ? row.getChildren() : List.of();
    }

    /** Returns the row of an item, after expanding the branches that hide it. */
    @SuppressWarnings("unchecked") // The table has these items.
    private int uncover(S item) {
        if (!(source instanceof TreeItem<?>)) {
            return source == null ? -1 : table.items().indexOf(item);
        }
        List<TreeItem<S>> path = search(row -> row.getValue() == item);
        path.subList(0, Math.max(0, path.size() - 1)).forEach(branch -> branch.setExpanded(true));
        path = search(row -> row.getValue() == item);
        return path.isEmpty() ? -1 : ((TreeTableView<S>) table.control).getRow(path.get(path.size() - 1));
    }

    private void reveal(S item) {
        int row = column.isVisible() && table.control.getScene() != null ? uncover(item) : -1;
        if (row >= 0) {
            NodeRevealer.open(table.control);
            RowControl.Position cell = new RowControl.Position(row, column);
            if (!table.editing().equals(cell)) {
                table.control.requestFocus();
                if (table.selectsCells()) {
                    table.moveSelection(cell);
                }
                table.open(cell);
            }
            NodeRevealer.settleOn(table.control);
        }
    }
}
