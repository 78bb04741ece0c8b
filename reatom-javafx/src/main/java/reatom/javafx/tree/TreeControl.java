package reatom.javafx.tree;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.scene.control.Control;
import javafx.scene.control.MultipleSelectionModel;
import javafx.scene.control.TreeItem;
import javafx.scene.control.TreeTableView;
import javafx.scene.control.TreeView;
import org.jspecify.annotations.Nullable;
import reatom.javafx.selection.RowControl;
import reatom.javafx.selection.SelectableRows;

/**
 * What a TreeView and a TreeTableView share, although JavaFX gives them no common type.
 *
 * @param <T> the type of the items
 */
public final class TreeControl<T> {
    /** The most rows that are looked up one by one. */
    private static final int FEW = 12;

    final Control control;
    final ObjectProperty<TreeItem<T>> root;
    final BooleanProperty showRoot;

    private final RowControl<?> shared;
    private final ToIntFunction<TreeItem<T>> rowOf;
    private final Supplier<@Nullable MultipleSelectionModel<TreeItem<T>>> selection;

    private TreeControl(
            Control control,
            ObjectProperty<TreeItem<T>> root,
            BooleanProperty showRoot,
            ToIntFunction<TreeItem<T>> rowOf,
            Supplier<@Nullable MultipleSelectionModel<TreeItem<T>>> selection) {
        this.control = control;
        this.root = root;
        this.showRoot = showRoot;
        this.rowOf = rowOf;
        this.selection = selection;
        shared = RowControl.of(control);
    }

    /** Wraps a tree. */
    public static <T> TreeControl<T> of(TreeView<T> tree) {
        return new TreeControl<>(
                tree, tree.rootProperty(), tree.showRootProperty(), tree::getRow, tree::getSelectionModel);
    }

    /** Wraps a tree table. */
    public static <T> TreeControl<T> of(TreeTableView<T> table) {
        return new TreeControl<>(
                table, table.rootProperty(), table.showRootProperty(), table::getRow, table::getSelectionModel);
    }

    int size() {
        return shared.size();
    }

    @SuppressWarnings("unchecked") // The rows of a tree are its tree items.
    @Nullable
    TreeItem<T> itemAt(int row) {
        return (TreeItem<T>) shared.rowAt(row);
    }

    @Nullable
    MultipleSelectionModel<TreeItem<T>> selection() {
        return selection.get();
    }

    boolean hasSelection() {
        MultipleSelectionModel<?> model = selection();
        return model != null && !model.isEmpty();
    }

    /** Returns the rows, for binding their selection. */
    public SelectableRows<T> selectable() {
        return new SelectableTree<>(this, Objects.requireNonNull(selection(), "the tree's selection model"));
    }

    /** Returns all rows in one pass. JavaFX counts from the top for each row that it is asked for. */
    List<TreeItem<T>> rows() {
        List<TreeItem<T>> rows = new ArrayList<>();
        Deque<TreeItem<T>> due = new ArrayDeque<>();
        Stream.ofNullable(root.get()).forEach(due::push);
        while (!due.isEmpty()) {
            TreeItem<T> item = due.pop();
            rows.add(item);
            List<TreeItem<T>> children = item.isExpanded() && !item.isLeaf() ? item.getChildren() : List.of();
            for (int i = children.size() - 1; i >= 0; i--) {
                if (children.get(i) != null) {
                    due.push(children.get(i));
                }
            }
        }
        return showRoot.get() || rows.isEmpty() ? rows : rows.subList(1, rows.size());
    }

    /** Returns a function from a row to its item, for any number of calls while nothing changes. */
    IntFunction<@Nullable TreeItem<T>> itemFinder() {
        int[] calls = {0};
        List<TreeItem<T>> all = new ArrayList<>();
        return row -> {
            if (calls[0]++ < FEW) {
                return itemAt(row);
            }
            if (all.isEmpty()) {
                all.addAll(rows());
            }
            return row >= 0 && row < all.size() ? all.get(row) : null;
        };
    }

    /** Returns a function from an item to its row or -1, for any number of calls while nothing changes. */
    ToIntFunction<TreeItem<T>> rowFinder() {
        IdentityHashMap<TreeItem<T>, Integer> known = new IdentityHashMap<>();
        return item -> {
            if (known.size() < FEW) {
                // This makes the control count its rows, which it would otherwise do for each one that is looked up.
                var unused = size();
                known.computeIfAbsent(item, rowOf::applyAsInt);
                if (known.size() == FEW) {
                    List<TreeItem<T>> all = rows();
                    IntStream.range(0, all.size()).forEach(row -> known.put(all.get(row), row));
                }
            }
            return known.getOrDefault(item, -1);
        };
    }
}
