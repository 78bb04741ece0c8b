package reatom.demo.invoices;

import static reatom.core.Reatom.atom;
import static reatom.core.persist.Persist.withPersist;
import static reatom.demo.common.Ui.button;
import static reatom.demo.common.Ui.failure;
import static reatom.demo.common.Ui.grow;
import static reatom.demo.common.Ui.muted;
import static reatom.demo.common.Ui.row;
import static reatom.demo.common.Ui.styled;
import static reatom.demo.invoices.InvoicesModel.invoices;
import static reatom.demo.invoices.InvoicesModel.markPaid;
import static reatom.demo.invoices.InvoicesModel.search;
import static reatom.demo.invoices.InvoicesModel.sort;
import static reatom.javafx.ReatomFx.addColumn;
import static reatom.javafx.ReatomFx.bindField;
import static reatom.javafx.ReatomFx.bindItems;
import static reatom.javafx.ReatomFx.bindMultipleSelection;
import static reatom.javafx.ReatomFx.bindSort;
import static reatom.javafx.ReatomFx.handler;
import static reatom.javafx.ReatomFx.onShortcut;
import static reatom.javafx.ReatomFx.rememberColumns;
import static reatom.javafx.ReatomFx.uiCommand;
import static reatom.javafx.ReatomFx.whileShowing;

import atlantafx.base.controls.CustomTextField;
import atlantafx.base.theme.Styles;
import java.util.Set;
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import reatom.core.Atom;
import reatom.demo.common.Disk;
import reatom.javafx.ColumnLayout;
import reatom.javafx.UiCommand;

/** The list of all invoices. */
@SuppressWarnings("FutureReturnValueIgnored") // The view shows how each call ends.
final class BrowserView {
    private static final Atom<@Nullable ColumnLayout> columns = atom(null, "invoices.columns");

    static {
        columns.extend(withPersist(Disk.storage, "invoice-columns", ColumnLayout.class));
    }

    private BrowserView() {}

    static Node create(TabsModel tabs) {
        Atom<Set<InvoiceSummary>> selected = atom(Set.of(), "invoices.selected");
        UiCommand add =
                uiCommand("New invoice", () -> tabs.show(Invoice.blank())).keys("Shortcut+N");
        UiCommand open = uiCommand("Open", () -> selected.get().forEach(tabs.open::call))
                .enabledWhen(() -> selected.get().size() == 1);
        UiCommand pay = uiCommand("Mark as paid", () -> markPaid.call(selected.get()))
                .enabledWhen(() -> !selected.get().stream().allMatch(InvoiceSummary::paid));
        return styled(
                new VBox(
                        row(grow(field()), button(add)),
                        failure("The invoice was not opened. ", tabs.open.error()),
                        failure("Nothing was marked as paid. ", markPaid.error()),
                        failure(
                                "",
                                () -> invoices.count().get() == 0
                                        ? null
                                        : invoices.error().get()),
                        grow(table(tabs, selected)),
                        row(
                                styled(muted(BrowserView::total), "total"),
                                grow(new Region()),
                                muted(() -> selected.get().isEmpty()
                                        ? ""
                                        : "%,d selected"
                                                .formatted(selected.get().size())),
                                button(open),
                                button(pay))),
                "invoice-tab");
    }

    private static Node field() {
        CustomTextField field = new CustomTextField();
        field.setId("invoice-search");
        field.setPromptText("Search by number or customer");
        field.setLeft(new FontIcon(Feather.SEARCH));
        bindField(field, search);
        onShortcut(field, "Esc", () -> search.set(""));
        whileShowing(field, search.focusRequest());
        return field;
    }

    private static Node table(TabsModel tabs, Atom<Set<InvoiceSummary>> selected) {
        TableView<InvoiceSummary> table = styled(new TableView<>(), "invoices", Styles.DENSE, Styles.STRIPED);
        table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
        table.setPlaceholder(new Label("No invoice matches the search."));
        column(table, "number", "Number", 143, InvoiceSummary::number);
        column(table, "customer", "Customer", 162, InvoiceSummary::customer);
        column(table, "issued", "Issued", 128, InvoiceSummary::issued);
        styled(column(table, "amount", "Amount", 122, invoice -> Euros.text(invoice.euros())), "amount");
        column(table, "status", "Status", 96, invoice -> invoice.paid() ? "Paid" : "Unpaid");
        bindItems(table, invoices, InvoiceSummary::id);
        bindSort(table, sort);
        bindMultipleSelection(table, selected);
        table.setTableMenuButtonVisible(true);
        rememberColumns(table, columns);
        table.setRowFactory(unused -> {
            TableRow<InvoiceSummary> row = new TableRow<>();
            row.setOnMouseClicked(handler(click -> {
                if (click.getButton() == MouseButton.PRIMARY && click.getClickCount() == 2 && row.getItem() != null) {
                    tabs.open.call(row.getItem());
                }
            }));
            return row;
        });
        table.setOnKeyPressed(handler(key -> {
            if (key.getCode() == KeyCode.ENTER && selected.get().size() == 1) {
                selected.get().forEach(tabs.open::call);
            }
        }));
        // When a tab closes and the list comes back, the arrow keys go on from the row that was opened.
        whileShowing(
                table,
                () -> tabs.editors.onChange((now, was) -> {
                    if (now.size() < was.size()) {
                        table.requestFocus();
                    }
                }));
        return table;
    }

    private static TableColumn<InvoiceSummary, ?> column(
            TableView<InvoiceSummary> table,
            String id,
            String title,
            double width,
            Function<InvoiceSummary, Object> value) {
        TableColumn<InvoiceSummary, Object> column = addColumn(table, title, value);
        column.setId(id);
        column.setPrefWidth(width);
        return column;
    }

    private static String total() {
        int count = invoices.count().get();
        if (count == 0 && (invoices.loading().get() || invoices.error().get() != null)) {
            return "";
        }
        return count == 1 ? "1 invoice" : "%,d invoices".formatted(count);
    }
}
