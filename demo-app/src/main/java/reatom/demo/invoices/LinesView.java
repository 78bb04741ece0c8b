package reatom.demo.invoices;

import static java.util.Objects.requireNonNullElse;
import static reatom.core.Reatom.effect;
import static reatom.demo.common.Ui.button;
import static reatom.demo.common.Ui.grow;
import static reatom.demo.common.Ui.iconButton;
import static reatom.demo.common.Ui.ignoreSecondClick;
import static reatom.demo.common.Ui.muted;
import static reatom.demo.common.Ui.row;
import static reatom.demo.common.Ui.styled;
import static reatom.demo.common.Ui.warning;
import static reatom.demo.invoices.EditorModel.MONEY;
import static reatom.javafx.ReatomFx.addColumn;
import static reatom.javafx.ReatomFx.addEditableColumn;
import static reatom.javafx.ReatomFx.addGraphicColumn;
import static reatom.javafx.ReatomFx.bind;
import static reatom.javafx.ReatomFx.bindItems;
import static reatom.javafx.ReatomFx.handler;
import static reatom.javafx.ReatomFx.uiCommand;
import static reatom.javafx.ReatomFx.watch;
import static reatom.javafx.ReatomFx.whileShowing;

import atlantafx.base.theme.Styles;
import java.math.BigDecimal;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.TableView.TableViewSelectionModel;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import reatom.core.form.TextFormat;
import reatom.demo.invoices.EditorModel.Row;
import reatom.demo.invoices.Invoice.Line;
import reatom.javafx.UiCommand;

/** The lines of an open invoice, and their total. */
final class LinesView {
    private LinesView() {}

    static Node create(EditorModel model) {
        Label total = styled(new Label(), Styles.TEXT_BOLD);
        total.setMinWidth(Region.USE_PREF_SIZE);
        bind(total, Label::textProperty, () -> "Total " + Euros.text(Invoice.total(model.lines.get())));
        UiCommand add = uiCommand(
                        "Add line", () -> model.lines.add(Line.BLANK).product().focusIn())
                .keys("Shortcut+L");
        return new VBox(
                8,
                grow(table(model)),
                warning(() -> requireNonNullElse(model.lines.error().get(), "")),
                row(button(add), muted(() -> owed(model)), grow(new Region()), total));
    }

    private static String owed(EditorModel model) {
        BigDecimal sum = model.owed.data().get();
        return sum == null || model.customer.get() == null || model.owed.error().get() != null
                ? ""
                : "The customer owes " + Euros.text(sum);
    }

    private static Node table(EditorModel model) {
        TableView<Row> table = styled(new TableView<>(), "invoices", "lines", Styles.DENSE);
        table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
        table.setPlaceholder(new Label("This invoice has no lines."));
        table.getSelectionModel().setCellSelectionEnabled(true);
        bindItems(table, model.lines.items(), row -> row);
        addEditableColumn(table, "Product", Row::product).setPrefWidth(200);
        styled(addEditableColumn(table, "Quantity", Row::quantity, TextFormat.ints()), "amount")
                .setPrefWidth(100);
        styled(addEditableColumn(table, "Price", Row::price, MONEY), "amount").setPrefWidth(110);
        styled(addColumn(table, "Amount", row -> Euros.text(row.amount())), "amount")
                .setPrefWidth(130);
        TableColumn<Row, Row> buttons = addGraphicColumn(table, "", row -> {
            Button remove = iconButton(Feather.X, "Remove line", () -> {
                model.lines.remove(row.get());
            });
            remove.setFocusTraversable(false);
            ignoreSecondClick(remove, () -> true);
            return remove;
        });
        styled(buttons, "remove").setResizable(false);
        buttons.setPrefWidth(44);
        table.getColumns().forEach(column -> column.setSortable(false));
        keys(table, model);
        return table;
    }

    private static void keys(TableView<Row> table, EditorModel model) {
        TableViewSelectionModel<Row> selection = table.getSelectionModel();
        // With no selected cell, Enter would have nothing to edit.
        whileShowing(
                table,
                () -> effect(() -> {
                    if (watch(table.focusedProperty()) && selection.isEmpty()) {
                        selection.select(0, table.getColumns().get(0));
                    }
                }));
        table.setOnKeyPressed(handler(key -> {
            if (key.getCode() == KeyCode.DELETE && table.isFocused() && selection.getSelectedItem() != null) {
                model.lines.remove(selection.getSelectedItem());
            }
        }));
    }
}
