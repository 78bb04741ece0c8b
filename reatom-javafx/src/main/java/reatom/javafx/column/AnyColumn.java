package reatom.javafx.column;

import static java.util.Objects.requireNonNull;

import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Cell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableColumnBase;
import javafx.scene.control.TreeTableColumn;
import javafx.scene.control.TreeTableView;
import javafx.util.Callback;
import org.jspecify.annotations.Nullable;
import reatom.core.Context;
import reatom.javafx.cell.ColumnCell;
import reatom.javafx.cell.RowCell;
import reatom.javafx.cell.TreeRowCell;
import reatom.javafx.lifetime.FxThread;
import reatom.javafx.quirk.CellStyles;
import reatom.javafx.quirk.StaleCells;
import reatom.javafx.selection.TableControl;

/**
 * What a TableColumn and a TreeTableColumn share, although JavaFX gives their factories no common type.
 *
 * @param <S> the type of the items
 * @param <V> the type of the column's values
 */
public abstract class AnyColumn<S, V extends @Nullable Object> {
    final Context context = FxThread.install();
    final TableColumnBase<?, V> column;

    private AnyColumn(TableColumnBase<?, V> column) {
        this.column = requireNonNull(column, "column");
    }

    abstract void setValues(Function<? super S, ? extends V> value);

    abstract boolean hasValues();

    /** Gives it cells, which are styled as those of check boxes if {@code checks}. */
    abstract void setCells(ColumnCell.Recipe<S> recipe, boolean checks);

    /** Makes the table editable that it has, or else the first that it gets. */
    abstract void allowEditing();

    /** Returns its table, which it must have. */
    abstract TableControl<S> table();

    private static <C extends Cell<?>> C styled(C cell, @Nullable String styleClass) {
        if (styleClass != null) {
            cell.getStyleClass().add(styleClass);
        }
        return cell;
    }

    private static <T> void once(ObservableValue<T> value, Consumer<T> use) {
        if (value.getValue() != null) {
            use.accept(value.getValue());
            return;
        }
        value.addListener(new ChangeListener<T>() {
            @Override
            public void changed(ObservableValue<? extends T> property, T was, T is) {
                value.removeListener(this);
                use.accept(is);
            }
        });
    }

    /** Wraps the column of a table. */
    public static <S, V extends @Nullable Object> AnyColumn<S, V> of(TableColumn<S, V> own) {
        return new AnyColumn<S, V>(own) {
            @Override
            void setValues(Function<? super S, ? extends V> value) {
                own.setCellValueFactory(new ColumnValues<TableColumn.CellDataFeatures<S, V>, S, V>(
                        own, cell -> cell.getValue(), value));
                if (own.getTableView() != null
                        && own.getTableView().getSortOrder().contains(own)) {
                    own.getTableView().sort();
                }
            }

            @Override
            boolean hasValues() {
                return own.getCellValueFactory() != null;
            }

            @Override
            void setCells(ColumnCell.Recipe<S> recipe, boolean checks) {
                own.setCellFactory(owner -> styled(new RowCell<S, V>(recipe), checks ? CellStyles.CHECK_BOX : null));
                once(own.tableViewProperty(), StaleCells::prevent);
            }

            @Override
            void allowEditing() {
                once(own.tableViewProperty(), table -> table.setEditable(true));
            }

            @Override
            TableControl<S> table() {
                return TableControl.of(own.getTableView());
            }
        };
    }

    /** Wraps the column of a tree table. */
    public static <S, V extends @Nullable Object> AnyColumn<S, V> of(TreeTableColumn<S, V> own) {
        return new AnyColumn<S, V>(own) {
            @Override
            void setValues(Function<? super S, ? extends V> value) {
                own.setCellValueFactory(new ColumnValues<TreeTableColumn.CellDataFeatures<S, V>, S, V>(
                        own, cell -> cell.getValue().getValue(), value));
                once(own.treeTableViewProperty(), table -> sortByNewValues(table, own));
            }

            @Override
            boolean hasValues() {
                return own.getCellValueFactory() != null;
            }

            @Override
            void setCells(ColumnCell.Recipe<S> recipe, boolean checks) {
                own.setCellFactory(
                        owner -> styled(new TreeRowCell<S, V>(recipe), checks ? CellStyles.TREE_CHECK_BOX : null));
                once(own.treeTableViewProperty(), StaleCells::prevent);
            }

            @Override
            void allowEditing() {
                once(own.treeTableViewProperty(), table -> table.setEditable(true));
            }

            @Override
            TableControl<S> table() {
                return TableControl.of(own.getTreeTableView());
            }
        };
    }

    /** JavaFX's sort policy for a tree table, except that it does not refuse a sort order while there is no root. */
    static final class DefaultPolicyWithoutRoot<S> implements Callback<TreeTableView<S>, Boolean> {
        @Override
        public Boolean call(TreeTableView<S> table) {
            return table.getRoot() == null || TreeTableView.DEFAULT_SORT_POLICY.call(table);
        }
    }

    /** A tree table without a root gets a policy that does not refuse a sort order. */
    private static <S> void sortByNewValues(TreeTableView<S> table, TreeTableColumn<S, ?> column) {
        if (table.getRoot() == null && TreeTableView.DEFAULT_SORT_POLICY.equals(table.getSortPolicy())) {
            table.setSortPolicy(new DefaultPolicyWithoutRoot<>());
        } else if (table.getSortOrder().contains(column)) {
            table.sort();
        }
    }
}
