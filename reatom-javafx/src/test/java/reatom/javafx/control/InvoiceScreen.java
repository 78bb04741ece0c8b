package reatom.javafx.control;

import static reatom.core.form.Forms.editorOf;
import static reatom.core.form.Forms.minItems;
import static reatom.core.form.Forms.required;
import static reatom.javafx.ReatomFx.addEditableColumn;
import static reatom.javafx.ReatomFx.bind;
import static reatom.javafx.ReatomFx.bindError;
import static reatom.javafx.ReatomFx.bindField;
import static reatom.javafx.ReatomFx.bindItems;
import static reatom.javafx.ReatomFx.bindSubmit;
import static reatom.javafx.ReatomFx.forEach;
import static reatom.javafx.ReatomFx.onAction;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Consumer;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import reatom.core.async.Work;
import reatom.core.form.Field;
import reatom.core.form.FieldArray;
import reatom.core.form.Form;
import reatom.core.form.FormBuilder;
import reatom.core.form.RecordEditor;
import reatom.core.form.TextFormat;

/** An invoice editor and its view, as an application would write them. */
final class InvoiceScreen {
    record Line(int id, String product, BigDecimal price) {}

    record Invoice(int id, int version, String title, int discount, List<Line> lines) {}

    record Row(Field<String> product, Field<BigDecimal> price) {}

    static final Line TEA = new Line(1, "Tea", new BigDecimal("3.50"));
    static final Line JAM = new Line(2, "Jam", new BigDecimal("4.00"));
    static final Invoice FIRST = new Invoice(1, 1, "First", 0, List.of(TEA, JAM));

    final RecordEditor<Invoice> editor = editorOf(FIRST, "invoice");
    final Field<String> title = editor.field(Invoice::title, "title").validate(required());
    final Field<Integer> discount = editor.field(Invoice::discount, "discount");
    final FieldArray<Line, Row> lines = editor.array(
                    Invoice::lines,
                    "lines",
                    line -> new Row(
                            line.field(Line::product, "product").validate(required()),
                            line.field(Line::price, TextFormat.decimals(2), "price")),
                    (row, was) ->
                            new Line(was.id(), row.product().get(), row.price().get()),
                    Line::id)
            .validate(minItems(1));
    final Form<Invoice, Invoice> form;

    final TextField titleInput = new TextField();
    final Slider slider = new Slider(0, 100, 0);
    final TableView<Row> table = new TableView<>();
    final VBox root;

    InvoiceScreen(Work<Invoice, Invoice> store, Consumer<FormBuilder<Invoice>> options) {
        form = editor.form(
                was -> new Invoice(was.id(), was.version(), title.get(), discount.get(), lines.get()), store, options);
        bindField(titleInput, title);
        bindField(slider, discount);
        bindItems(table, lines.items(), row -> row);
        addEditableColumn(table, "Product", Row::product).setPrefWidth(200);
        addEditableColumn(table, "Price", Row::price, TextFormat.decimals(2));
        table.setPrefHeight(150);

        VBox conflicts = new VBox(4);
        forEach(conflicts, editor.conflicts(), part -> part, part -> {
            Label text = new Label();
            bind(
                    text,
                    Label::textProperty,
                    () -> "Yours: " + part.get().get() + ". Theirs: " + editor.theirs(part.get()));
            return new HBox(
                    8,
                    text,
                    button("Keep mine", () -> editor.keepMine(part.get())),
                    button("Take theirs", () -> editor.takeTheirs(part.get())));
        });
        Button save = new Button("Save");
        bindSubmit(save, form, form.dirty());
        Button undo = button("Undo", editor.history()::undo);
        bind(undo, Button::disableProperty, () -> !editor.history().canUndo().get());
        Label error = new Label();
        bindError(error, form);
        HBox buttons = new HBox(
                8,
                save,
                button("Revert", form::reset),
                undo,
                button("Redo", editor.history()::redo),
                button("Remove", () -> lines.remove(table.getSelectionModel().getSelectedItem())));
        root = new VBox(8, titleInput, slider, table, buttons, conflicts, error);
    }

    static Button button(String text, Runnable action) {
        Button button = new Button(text);
        onAction(button, action);
        return button;
    }
}
