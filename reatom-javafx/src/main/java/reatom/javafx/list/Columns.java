package reatom.javafx.list;

import static java.util.Objects.requireNonNull;

import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import org.jspecify.annotations.Nullable;
import reatom.core.Atom;
import reatom.core.Context;
import reatom.core.ReadOnlyAtom;
import reatom.core.form.TextFormat;
import reatom.javafx.control.Controls;
import reatom.javafx.lifetime.FxThread;

/** Adds reactive columns to tables. */
public final class Columns {
    private Columns() {}

    /** Adds a column that shows a value as text. */
    public static <S, V> TableColumn<S, V> text(
            TableView<S> table, String title, Function<? super S, ? extends V> value) {
        TableColumn<S, V> column = add(
                table, title, value, context -> new RowCell<>(context, cell -> new CellContent.Text<>(cell, value)));
        column.setEditable(false);
        return column;
    }

    /** Adds a column that shows an atom, and edits it as text. */
    public static <S, V extends @Nullable Object> TableColumn<S, V> editable(
            TableView<S> table, String title, Function<? super S, ? extends Atom<V>> atom, TextFormat<V> format) {
        requireNonNull(atom, "atom");
        requireNonNull(format, "format");
        Function<S, V> value = row -> atom.apply(row).get();
        Function<S, String> text = row -> format.format(value.apply(row));
        table.setEditable(true);
        TableColumn<S, V> column = Columns.<S, V>add(
                table,
                title,
                value,
                context -> new EditableCell<S, V, V>(context, text, atom, format, (row, written) -> written));
        FieldColumn.connect(column, atom);
        return column;
    }

    /** Adds a column that shows one value, and edits the text of an atom. */
    public static <S, V> TableColumn<S, V> editable(
            TableView<S> table,
            String title,
            Function<? super S, ? extends Atom<String>> atom,
            Function<? super S, ? extends V> shown) {
        requireNonNull(atom, "atom");
        table.setEditable(true);
        TableColumn<S, V> column = add(
                table,
                title,
                shown,
                context -> new EditableCell<S, V, String>(
                        context, shown, atom, TextFormat.plain(), (row, written) -> shown.apply(row)));
        FieldColumn.connect(column, atom);
        return column;
    }

    /** Adds a column of check boxes. */
    public static <S> TableColumn<S, Boolean> check(
            TableView<S> table, String title, Function<? super S, ? extends Atom<Boolean>> atom) {
        requireNonNull(atom, "atom");
        Function<ReadOnlyAtom<S>, Node> render = row -> {
            CheckBox box = new CheckBox();
            box.setAccessibleText(title);
            Controls.of(box).bind(Cells.rowAtom(row, atom));
            return box;
        };
        TableColumn<S, Boolean> column =
                add(table, title, row -> atom.apply(row).get(), context -> {
                    RowCell<S, Boolean> cell = new RowCell<>(
                            context, owner -> new FieldContent<>(owner, new GraphicContent<>(owner, render), atom));
                    cell.getStyleClass().add("check-box-table-cell");
                    cell.setEditable(false);
                    return cell;
                });
        FieldColumn.connect(column, atom);
        return column;
    }

    /** Adds a column of nodes, which does not sort until it is given a comparator and made sortable. */
    public static <S> TableColumn<S, S> graphic(
            TableView<S> table, String title, Function<ReadOnlyAtom<S>, ? extends @Nullable Node> render) {
        requireNonNull(render, "row");
        TableColumn<S, S> column = add(
                table,
                title,
                row -> row,
                context -> new RowCell<>(context, cell -> new GraphicContent<>(cell, render)));
        column.setSortable(false);
        column.setEditable(false);
        return column;
    }

    private static <S, V extends @Nullable Object> TableColumn<S, V> add(
            TableView<S> table,
            String title,
            Function<? super S, ? extends V> value,
            Function<Context, TableCell<S, V>> cell) {
        Context context = FxThread.install();
        TableColumn<S, V> column = new TableColumn<>(title);
        column.setCellValueFactory(new ColumnValues<S, V>(value));
        column.setCellFactory(owner -> cell.apply(context));
        table.getColumns().add(column);
        return column;
    }
}
