package reatom.javafx.column;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import javafx.event.EventHandler;
import javafx.scene.control.TreeItem;
import javafx.scene.control.TreeTableColumn;
import javafx.scene.control.TreeTablePosition;
import javafx.scene.control.TreeTableView;
import org.jspecify.annotations.Nullable;
import reatom.core.Atom;
import reatom.core.Disposable;
import reatom.javafx.collection.Callbacks;
import reatom.javafx.lifetime.FxThread;
import reatom.javafx.lifetime.Lifetime;

/** Reveals the fields of a tree table's column, among the rows that are not in a collapsed branch. */
final class TreeFieldRevealer<S> extends FieldCellRevealer<S, TreeItem<S>> {

    private final TreeTableView<S> table;
    private final TreeTableColumn<S, ?> column;

    private final List<Disposable> requests = new ArrayList<>();
    private final EventHandler<TreeItem.TreeModificationEvent<S>> onRows = event -> subscribeLater();
    private @Nullable TreeItem<S> root;
    private boolean due;

    private TreeFieldRevealer(TreeTableColumn<S, ?> column, Function<? super S, ? extends Atom<?>> atom) {
        super(column.getTreeTableView(), column, atom);
        this.table = column.getTreeTableView();
        this.column = column;
    }

    static <S> Disposable connect(TreeTableColumn<S, ?> column, Function<? super S, ? extends Atom<?>> atom) {
        return Lifetime.of(column)
                .whileShowing(() -> new TreeFieldRevealer<S>(column, atom)
                        .start(column.getTreeTableView().rootProperty()));
    }

    @Override
    void follow(@Nullable TreeItem<S> next) {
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
            Disposable request = subscribe(row.getValue(), () -> root == null ? -1 : table.getRow(row));
            if (request == null) {
                return false;
            }
            requests.add(request);
        }
        return !row.isExpanded() || row.getChildren().stream().allMatch(this::subscribe);
    }

    @Override
    boolean isEditing(int index) {
        TreeTablePosition<S, ?> editing = table.getEditingCell();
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
