package reatom.demo.invoices;

import static java.util.stream.Collectors.joining;
import static reatom.demo.common.Ui.button;
import static reatom.demo.common.Ui.grow;
import static reatom.demo.common.Ui.ignoreSecondClick;
import static reatom.demo.common.Ui.row;
import static reatom.demo.common.Ui.styled;
import static reatom.javafx.ReatomFx.bind;
import static reatom.javafx.ReatomFx.forEach;
import static reatom.javafx.ReatomFx.show;

import atlantafx.base.theme.Styles;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import reatom.core.form.FormPart;
import reatom.core.form.TextFormat;
import reatom.demo.invoices.EditorModel.Row;
import reatom.demo.invoices.Invoice.Line;

/** Each field that both the user and someone else have changed, with both values to choose from. */
final class ConflictsView {
    private ConflictsView() {}

    static Node create(EditorModel model) {
        return show(() -> !model.editor.conflicts().get().isEmpty(), () -> {
            VBox rows = new VBox();
            forEach(rows, model.editor.conflicts(), part -> part, part -> conflict(model, part.get()));
            return styled(new ScrollPane(rows), "conflicts");
        });
    }

    private static Node conflict(EditorModel model, FormPart<?> part) {
        Label name = styled(new Label(), Styles.TEXT_BOLD, "name");
        bind(name, Label::textProperty, () -> nameOf(model, part));
        return row(
                name,
                choice(() -> "Keep mine: " + text(part.get()), () -> model.editor.keepMine(part)),
                choice(() -> "Take theirs: " + text(model.editor.theirs(part)), () -> model.takeTheirs(part)));
    }

    private static Node choice(Supplier<String> text, Runnable choose) {
        Button button = button("", choose);
        button.setMnemonicParsing(false);
        bind(button, Button::textProperty, text);
        Tooltip whole = new Tooltip();
        bind(whole, Tooltip::textProperty, text);
        button.setTooltip(whole);
        ignoreSecondClick(button, () -> true);
        return grow(button);
    }

    /** Returns a name such as "Issued" or "Price of line 2". */
    private static String nameOf(EditorModel model, FormPart<?> part) {
        List<Row> rows = model.lines.items().get();
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            int column = List.of(row.product(), row.quantity(), row.price()).indexOf(part);
            if (column >= 0) {
                return List.of("Product", "Quantity", "Price").get(column) + " of line " + (i + 1);
            }
        }
        return Map.of(model.customer, "Customer", model.issued, "Issued", model.paid, "Paid")
                .getOrDefault(part, "Lines");
    }

    private static String text(@Nullable Object value) {
        if (value instanceof List<?> lines) {
            return lines.isEmpty()
                    ? "none"
                    : lines.stream().map(ConflictsView::text).collect(joining(", "));
        } else if (value instanceof Line line) {
            return line.product();
        } else if (value instanceof Customer customer) {
            return customer.name();
        } else if (value instanceof BigDecimal euros) {
            return Euros.text(euros);
        } else if (value instanceof LocalDate date) {
            return TextFormat.dates().format(date);
        }
        return value == null ? "none" : value.toString();
    }
}
