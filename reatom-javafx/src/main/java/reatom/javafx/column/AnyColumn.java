package reatom.javafx.column;

import static java.util.Objects.requireNonNull;

import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Cell;
import javafx.scene.control.IndexedCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableColumnBase;
import javafx.scene.control.TreeTableColumn;
import org.jspecify.annotations.Nullable;
import reatom.core.Atom;
import reatom.core.Context;
import reatom.core.Disposable;
import reatom.core.form.TextFormat;
import reatom.javafx.cell.CellContent;
import reatom.javafx.cell.EditableCell;
import reatom.javafx.cell.EditableTreeCell;
import reatom.javafx.cell.RowCell;
import reatom.javafx.cell.TreeRowCell;
import reatom.javafx.lifetime.FxThread;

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

    /** Gives it cells that cannot be edited, with a style class unless that is null. */
    abstract void setCells(Function<IndexedCell<?>, CellContent<S>> content, @Nullable String styleClass);

    /** {@code committed} gives the column's value for an item and the value that was written to it. */
    abstract <E extends @Nullable Object> void setEditors(
            Function<? super S, ?> text,
            Function<? super S, ? extends Atom<E>> atom,
            TextFormat<E> format,
            BiFunction<S, E, V> committed);

    /** Makes the table editable that it has, or else the first that it gets. */
    abstract void allowEditing();

    /** Takes the user to the cell of a field that asks for the focus. */
    abstract Disposable revealFields(Function<? super S, ? extends Atom<?>> atom);

    private static <C extends Cell<?>> C fixed(C cell, @Nullable String styleClass) {
        cell.setEditable(false);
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
                own.setCellValueFactory(new ColumnValues<S, V>(value));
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
            void setCells(Function<IndexedCell<?>, CellContent<S>> content, @Nullable String styleClass) {
                own.setCellFactory(owner -> fixed(new RowCell<S, V>(context, content), styleClass));
            }

            @Override
            <E extends @Nullable Object> void setEditors(
                    Function<? super S, ?> text,
                    Function<? super S, ? extends Atom<E>> atom,
                    TextFormat<E> format,
                    BiFunction<S, E, V> committed) {
                own.setCellFactory(owner -> new EditableCell<S, V, E>(context, text, atom, format, committed));
            }

            @Override
            void allowEditing() {
                once(own.tableViewProperty(), table -> table.setEditable(true));
            }

            @Override
            Disposable revealFields(Function<? super S, ? extends Atom<?>> atom) {
                return TableFieldRevealer.connect(own, atom);
            }
        };
    }

    /** Wraps the column of a tree table. */
    public static <S, V extends @Nullable Object> AnyColumn<S, V> of(TreeTableColumn<S, V> own) {
        return new AnyColumn<S, V>(own) {
            @Override
            void setValues(Function<? super S, ? extends V> value) {
                own.setCellValueFactory(new TreeColumnValues<S, V>(value));
                once(own.treeTableViewProperty(), table -> TreeSorting.columnBound(table, own));
            }

            @Override
            boolean hasValues() {
                return own.getCellValueFactory() != null;
            }

            @Override
            void setCells(Function<IndexedCell<?>, CellContent<S>> content, @Nullable String styleClass) {
                String inTree = styleClass == null ? null : styleClass.replace("table-cell", "tree-table-cell");
                own.setCellFactory(owner -> fixed(new TreeRowCell<S, V>(context, content), inTree));
            }

            @Override
            <E extends @Nullable Object> void setEditors(
                    Function<? super S, ?> text,
                    Function<? super S, ? extends Atom<E>> atom,
                    TextFormat<E> format,
                    BiFunction<S, E, V> committed) {
                own.setCellFactory(owner -> new EditableTreeCell<S, V, E>(context, text, atom, format, committed));
            }

            @Override
            void allowEditing() {
                once(own.treeTableViewProperty(), table -> table.setEditable(true));
            }

            @Override
            Disposable revealFields(Function<? super S, ? extends Atom<?>> atom) {
                return TreeFieldRevealer.connect(own, atom);
            }
        };
    }
}
