package reatom.javafx.tree;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.scene.control.Control;
import javafx.scene.control.MultipleSelectionModel;
import javafx.scene.control.TreeItem;
import javafx.scene.control.TreeTableColumn;
import javafx.scene.control.TreeTablePosition;
import javafx.scene.control.TreeTableView;
import javafx.scene.control.TreeView;
import javafx.scene.control.skin.VirtualFlow;
import org.jspecify.annotations.Nullable;
import reatom.javafx.selection.ItemsControl;
import reatom.javafx.selection.ScrollAnchor;
import reatom.javafx.selection.SelectableRows;

/**
 * What a TreeView and a TreeTableView share, although JavaFX gives them no common type.
 *
 * @param <T> the type of the items
 */
public abstract class TreeControl<T> {
    /** The most rows that are looked up one by one. */
    private static final int FEW = 8;

    final Control control;
    final ObjectProperty<TreeItem<T>> root;
    final BooleanProperty showRoot;

    /** A selected or focused row, or a cell if it has a column. */
    record TreePosition<T>(int row, @Nullable TreeTableColumn<T, ?> column) {}

    private TreeControl(Control control, ObjectProperty<TreeItem<T>> root, BooleanProperty showRoot) {
        this.control = control;
        this.root = root;
        this.showRoot = showRoot;
    }

    abstract int size();

    abstract @Nullable TreeItem<T> itemAt(int row);

    abstract int rowOf(TreeItem<T> item);

    abstract @Nullable MultipleSelectionModel<TreeItem<T>> selection();

    abstract TreePosition<T> focused();

    abstract void focus(TreePosition<T> position);

    List<TreePosition<T>> selected(MultipleSelectionModel<TreeItem<T>> model) {
        return model.getSelectedIndices().stream()
                .map(row -> new TreePosition<T>(row, null))
                .toList();
    }

    /** Selects exactly {@code positions}. The last becomes the selected item. */
    void select(MultipleSelectionModel<TreeItem<T>> model, List<TreePosition<T>> positions) {
        ItemsControl.selectRows(
                model, positions.stream().mapToInt(TreePosition::row).toArray());
    }

    /** Returns the rows, for binding their selection. */
    public final SelectableRows<T> selectable() {
        return new SelectableTree<>(this, Objects.requireNonNull(selection(), "the tree's selection model"));
    }

    final @Nullable VirtualFlow<?> flow() {
        return ScrollAnchor.of(control).flow();
    }

    /** Returns all rows in one pass. JavaFX counts from the top for each row that it is asked for. */
    final List<TreeItem<T>> rows() {
        List<TreeItem<T>> rows = new ArrayList<>();
        TreeItem<T> top = root.get();
        if (top != null) {
            collect(top, rows);
        }
        return showRoot.get() || rows.isEmpty() ? rows : rows.subList(1, rows.size());
    }

    private static <T> void collect(TreeItem<T> item, List<TreeItem<T>> rows) {
        rows.add(item);
        if (item.isExpanded() && !item.isLeaf()) {
            for (TreeItem<T> child : item.getChildren()) {
                if (child != null) {
                    collect(child, rows);
                }
            }
        }
    }

    /** Returns a function from a row to its item, for about {@code calls} calls while nothing changes. */
    final IntFunction<@Nullable TreeItem<T>> itemFinder(int calls) {
        if (calls <= FEW) {
            return this::itemAt;
        }
        List<TreeItem<T>> rows = rows();
        return row -> row >= 0 && row < rows.size() ? rows.get(row) : null;
    }

    /** Returns a function from an item to its row or -1, for about {@code calls} calls while nothing changes. */
    final ToIntFunction<TreeItem<T>> rowFinder(int calls) {
        if (calls <= FEW) {
            return this::rowOf;
        }
        IdentityHashMap<TreeItem<T>, Integer> rows = new IdentityHashMap<>();
        rows().forEach(item -> rows.put(item, rows.size()));
        return item -> rows.getOrDefault(item, -1);
    }

    /** Wraps a tree. */
    public static <T> TreeControl<T> of(TreeView<T> tree) {
        return new TreeControl<>(tree, tree.rootProperty(), tree.showRootProperty()) {
            @Override
            int size() {
                return tree.getExpandedItemCount();
            }

            @Override
            @Nullable
            TreeItem<T> itemAt(int row) {
                return tree.getTreeItem(row);
            }

            @Override
            int rowOf(TreeItem<T> item) {
                return tree.getRow(item);
            }

            @Override
            @Nullable
            MultipleSelectionModel<TreeItem<T>> selection() {
                return tree.getSelectionModel();
            }

            @Override
            TreePosition<T> focused() {
                return new TreePosition<>(
                        tree.getFocusModel() == null ? -1 : tree.getFocusModel().getFocusedIndex(), null);
            }

            @Override
            void focus(TreePosition<T> position) {
                tree.getFocusModel().focus(position.row());
            }
        };
    }

    /** Wraps a tree table. */
    public static <T> TreeControl<T> of(TreeTableView<T> table) {
        return new TreeControl<>(table, table.rootProperty(), table.showRootProperty()) {
            @Override
            int size() {
                return table.getExpandedItemCount();
            }

            @Override
            @Nullable
            TreeItem<T> itemAt(int row) {
                return table.getTreeItem(row);
            }

            @Override
            int rowOf(TreeItem<T> item) {
                return table.getRow(item);
            }

            @Override
            @Nullable
            MultipleSelectionModel<TreeItem<T>> selection() {
                return table.getSelectionModel();
            }

            @Override
            TreePosition<T> focused() {
                TreeTablePosition<T, ?> cell = table.getFocusModel() == null
                        ? null
                        : table.getFocusModel().getFocusedCell();
                return cell == null
                        ? new TreePosition<>(-1, null)
                        : new TreePosition<>(cell.getRow(), cell.getTableColumn());
            }

            @Override
            void focus(TreePosition<T> position) {
                table.getFocusModel().focus(position.row(), position.column());
            }

            @Override
            List<TreePosition<T>> selected(MultipleSelectionModel<TreeItem<T>> model) {
                return table.getSelectionModel().isCellSelectionEnabled()
                        ? table.getSelectionModel().getSelectedCells().stream()
                                .map(cell -> new TreePosition<T>(cell.getRow(), cell.getTableColumn()))
                                .toList()
                        : super.selected(model);
            }

            @Override
            void select(MultipleSelectionModel<TreeItem<T>> model, List<TreePosition<T>> positions) {
                if (table.getSelectionModel().isCellSelectionEnabled()) {
                    model.clearSelection();
                    positions.forEach(position -> table.getSelectionModel().select(position.row(), position.column()));
                } else {
                    super.select(model, positions);
                }
            }
        };
    }
}
