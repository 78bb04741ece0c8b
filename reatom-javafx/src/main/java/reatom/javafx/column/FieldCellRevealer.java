package reatom.javafx.column;

import static reatom.core.Reatom.onCleanup;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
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

    private IdentityHashMap<S, Disposable> requests = new IdentityHashMap<>();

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
            ListChangeListener<Object> onRows = change -> subscribe();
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

    /** Stops at the first atom that is no field. */
    private void subscribe() {
        IdentityHashMap<S, Disposable> left = requests;
        requests = new IdentityHashMap<>();
        Callbacks.run(context, () -> {
            var unused = allItems(item -> {
                if (item == null || requests.containsKey(item)) {
                    return true;
                }
                Disposable request = left.containsKey(item) ? left.remove(item) : subscribe(item);
                return request != null && requests.put(item, request) == null;
            });
        });
        left.values().forEach(Disposable::dispose);
    }

    private @Nullable Disposable subscribe(S item) {
        Field<?> field = FieldContent.fieldOf(item, atom);
        return field == null ? null : NodeRevealer.onUnansweredRequest(field, () -> reveal(item));
    }

    /** Gives {@code test} the item of each row in order, and returns false as soon as that does. */
    @SuppressWarnings("unchecked") // It is the root of this table.
    private boolean allItems(Predicate<@Nullable S> test) {
        if (!(source instanceof TreeItem<?> root)) {
            return source == null || table.items().stream().allMatch(test);
        }
        Deque<TreeItem<S>> rows = new ArrayDeque<>(List.of((TreeItem<S>) root));
        while (!rows.isEmpty()) {
            TreeItem<S> row = rows.pop();
            if ((row != root || table.rowAt(0) == root) && !test.test(row.getValue())) {
                return false;
            }
            List<TreeItem<S>> children = row.isExpanded() ? row.getChildren() : List.of();
            for (int i = children.size() - 1; i >= 0; i--) {
                rows.push(children.get(i));
            }
        }
        return true;
    }

    private void reveal(S item) {
        int[] row = {-1};
        boolean missing = allItems(other -> {
            row[0]++;
            return other != item;
        });
        if (!missing && column.isVisible() && table.control.getScene() != null) {
            NodeRevealer.open(table.control);
            RowControl.Position cell = new RowControl.Position(row[0], column);
            if (!table.editing().equals(cell)) {
                table.control.requestFocus();
                table.open(cell);
            }
            NodeRevealer.settleOn(table.control);
        }
    }
}
