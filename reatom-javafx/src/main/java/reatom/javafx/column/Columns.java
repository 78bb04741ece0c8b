package reatom.javafx.column;

import static java.util.Objects.requireNonNull;

import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.IndexedCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.TreeTableColumn;
import javafx.scene.control.TreeTableView;
import org.jspecify.annotations.Nullable;
import reatom.core.Atom;
import reatom.core.ReadOnlyAtom;
import reatom.core.Reatom;
import reatom.core.check.LostEditCheck;
import reatom.core.form.Field;
import reatom.core.form.TextFormat;
import reatom.javafx.cell.CellContent;
import reatom.javafx.cell.CellEditor;
import reatom.javafx.cell.ColumnCell;
import reatom.javafx.cell.FieldContent;
import reatom.javafx.cell.GraphicContent;
import reatom.javafx.control.Controls;
import reatom.javafx.lifetime.Lifetime;

/** Gives the columns of tables and tree tables reactive cells. Each call replaces an earlier one on the same column. */
public final class Columns {
    private Columns() {}

    /** Adds a column that {@code bind} has set up. */
    public static <S, V extends @Nullable Object> TableColumn<S, V> add(
            TableView<S> table, String title, Consumer<TableColumn<S, V>> bind) {
        TableColumn<S, V> column = new TableColumn<>(title);
        bind.accept(column);
        table.getColumns().add(column);
        return column;
    }

    /** Adds a column that {@code bind} has set up. */
    public static <S, V extends @Nullable Object> TreeTableColumn<S, V> add(
            TreeTableView<S> table, String title, Consumer<TreeTableColumn<S, V>> bind) {
        TreeTableColumn<S, V> column = new TreeTableColumn<>(title);
        bind.accept(column);
        table.getColumns().add(column);
        return column;
    }

    /** Shows a value as text. */
    public static <S, V> void text(AnyColumn<S, V> column, Function<? super S, ? extends V> value) {
        column.setValues(value);
        setCells(column, cell -> new CellContent.Text<>(cell, value), false);
        finish(column, null);
    }

    /** Shows an atom, and edits it as text. */
    public static <S, V extends @Nullable Object> void editable(
            AnyColumn<S, V> column, Function<? super S, ? extends Atom<V>> atom, TextFormat<V> format) {
        requireNonNull(atom, "atom");
        requireNonNull(format, "format");
        Function<S, V> value = row -> atom.apply(row).get();
        column.setValues(value);
        Columns.<S, V, V>setEditors(
                column, row -> format.format(value.apply(row)), atom, format, (row, written) -> written);
    }

    /** Shows one value, and edits the text of an atom. */
    public static <S, V> void editable(
            AnyColumn<S, V> column,
            Function<? super S, ? extends Atom<String>> atom,
            Function<? super S, ? extends V> shown) {
        requireNonNull(atom, "atom");
        column.setValues(shown);
        Columns.<S, V, String>setEditors(column, shown, atom, TextFormat.plain(), (row, written) -> shown.apply(row));
    }

    /** Shows check boxes. */
    public static <S> void check(AnyColumn<S, Boolean> column, Function<? super S, ? extends Atom<Boolean>> atom) {
        requireNonNull(atom, "atom");
        Function<ReadOnlyAtom<S>, Node> render = row -> {
            CheckBox box = new CheckBox();
            box.accessibleTextProperty().bind(column.column.textProperty());
            Controls.of(box)
                    .bind(Reatom.<Boolean>writableComputed(
                            () -> atom.apply(row.get()).get(), checked -> toggle(atom, row.get(), checked)));
            return box;
        };
        column.setValues(row -> atom.apply(row).get());
        setCells(column, cell -> new FieldContent<>(cell, new GraphicContent<>(cell, render), atom), true);
        finish(column, atom);
    }

    /** A click is a whole edit, so a field validates as it does when its control is left. */
    private static <S> void toggle(Function<? super S, ? extends Atom<Boolean>> atomOfRow, S row, boolean checked) {
        LostEditCheck.beforeEdit(() -> atomOfRow.apply(row));
        Atom<Boolean> atom = atomOfRow.apply(row);
        Controls.writeEdit(atom, checked);
        if (atom instanceof Field<Boolean> field) {
            field.focusOut();
        }
    }

    /** Shows nodes. The column keeps any values that it has, and is unsortable if it has none. */
    public static <S, V> void graphic(
            AnyColumn<S, V> column, Function<ReadOnlyAtom<S>, ? extends @Nullable Node> render) {
        requireNonNull(render, "row");
        if (!column.hasValues()) {
            column.column.setSortable(false);
        }
        setCells(column, cell -> new GraphicContent<>(cell, render), false);
        finish(column, null);
    }

    /** Shows nodes, with the items as values. It does not sort until it is given a comparator and made sortable. */
    public static <S> void graphicOfItems(
            AnyColumn<S, S> column, Function<ReadOnlyAtom<S>, ? extends @Nullable Node> render) {
        graphic(column, render);
        column.setValues(row -> row);
    }

    private static <S, V extends @Nullable Object> void setCells(
            AnyColumn<S, V> column, Function<IndexedCell<?>, CellContent<S>> content, boolean checks) {
        column.setCells(new ColumnCell.Recipe<>(column.context, content, null), checks);
    }

    /** {@code committed} gives the column's value for an item and the value that was written to it. */
    private static <S, V extends @Nullable Object, E extends @Nullable Object> void setEditors(
            AnyColumn<S, V> column,
            Function<? super S, ?> text,
            Function<? super S, ? extends Atom<E>> atom,
            TextFormat<E> format,
            BiFunction<S, E, V> committed) {
        column.setCells(
                new ColumnCell.Recipe<S>(
                        column.context,
                        cell -> new FieldContent<>(cell, new CellContent.Text<>(cell, text), atom),
                        cell -> new CellEditor<S, E>(column.context, cell, atom, format, committed)),
                false);
        column.allowEditing();
        finish(column, atom);
    }

    /** {@code atom} is what the user can change in a row, or null. */
    private static <S, V extends @Nullable Object> void finish(
            AnyColumn<S, V> column, @Nullable Function<? super S, ? extends Atom<?>> atom) {
        column.column.setEditable(atom != null);
        Lifetime.of(column.column)
                .claim(Columns.class, () -> atom == null ? () -> {} : FieldCellRevealer.connect(column, atom));
    }
}
