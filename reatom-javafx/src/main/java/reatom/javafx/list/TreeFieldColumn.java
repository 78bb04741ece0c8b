package reatom.javafx.list;

import static reatom.core.Reatom.onCleanup;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import javafx.beans.InvalidationListener;
import javafx.event.EventHandler;
import javafx.scene.control.TreeItem;
import javafx.scene.control.TreeTableColumn;
import javafx.scene.control.TreeTablePosition;
import javafx.scene.control.TreeTableView;
import org.jspecify.annotations.Nullable;
import reatom.core.Atom;
import reatom.core.Context;
import reatom.core.Disposable;
import reatom.core.form.Field;
import reatom.javafx.control.NodeRevealer;
import reatom.javafx.lifetime.FxThread;
import reatom.javafx.lifetime.Lifetime;

/** Does for a tree table what {@link FieldColumn} does for a table, among the rows that are not in a collapsed branch. */
final class TreeFieldColumn<S> {
    private final Context context = Context.current();
    private final TreeTableView<S> table;
    private final TreeTableColumn<S, ?> column;
    private final Function<? super S, ? extends Atom<?>> atom;
    private final List<Disposable> requests = new ArrayList<>();
    private final EventHandler<TreeItem.TreeModificationEvent<S>> onRows = event -> subscribeLater();
    private @Nullable TreeItem<S> root;
    private boolean due;

    private TreeFieldColumn(TreeTableColumn<S, ?> column, Function<? super S, ? extends Atom<?>> atom) {
        this.table = column.getTreeTableView();
        this.column = column;
        this.atom = atom;
    }

    static <S> Disposable connect(TreeTableColumn<S, ?> column, Function<? super S, ? extends Atom<?>> atom) {
        return Lifetime.of(column).whileShowing(() -> new TreeFieldColumn<S>(column, atom).start());
    }

    private void start() {
        InvalidationListener replaced = property -> follow(table.getRoot());
        table.rootProperty().addListener(replaced);
        follow(table.getRoot());
        onCleanup(() -> {
            table.rootProperty().removeListener(replaced);
            follow(null);
        });
    }

    private void follow(@Nullable TreeItem<S> next) {
        if (root != null) {
            root.removeEventHandler(TreeItem.<S>treeNotificationEvent(), onRows);
        }
        root = next;
        if (next != null) {
            next.addEventHandler(TreeItem.<S>treeNotificationEvent(), onRows);
        }
        subscribeLater();
    }

    private void subscribeLater() {
        if (!due) {
            due = true;
            FxThread.later(() -> {
                due = false;
                requests.forEach(Disposable::dispose);
                requests.clear();
                TreeItem<S> top = root;
                if (top != null) {
                    Callbacks.run(context, () -> subscribe(top));
                }
            });
        }
    }

    /** Returns false at the first atom that is no field: a column of those subscribes to nothing. */
    private boolean subscribe(TreeItem<S> row) {
        if (row.getValue() != null && (row != root || table.isShowRoot())) {
            Field<?> field = FieldContent.fieldOf(row.getValue(), atom);
            if (field == null) {
                return false;
            }
            requests.add(field.focusRequest().subscribe(call -> revealLater(row, field)));
        }
        return !row.isExpanded() || row.getChildren().stream().allMatch(this::subscribe);
    }

    /** A control that is bound to the same field goes first. */
    private void revealLater(TreeItem<S> row, Field<?> field) {
        FxThread.later(() -> FxThread.later(() -> {
            if (root != null
                    && column.isVisible()
                    && !context.isClosed()
                    && !context.detached(() -> field.active().get())) {
                reveal(table.getRow(row));
            }
        }));
    }

    private void reveal(int index) {
        TreeTablePosition<S, ?> editing = table.getEditingCell();
        if (index < 0 || (editing != null && editing.getRow() == index && editing.getTableColumn() == column)) {
            return;
        }
        NodeRevealer.open(table);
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
