package reatom.demo.invoices;

import static reatom.core.Reatom.atom;
import static reatom.demo.common.Ui.button;
import static reatom.demo.common.Ui.grow;
import static reatom.demo.common.Ui.muted;
import static reatom.demo.common.Ui.row;
import static reatom.demo.common.Ui.styled;
import static reatom.demo.common.Ui.warning;
import static reatom.demo.invoices.InvoicesModel.exists;
import static reatom.demo.invoices.InvoicesModel.generate;
import static reatom.demo.invoices.InvoicesModel.invoices;
import static reatom.demo.invoices.InvoicesModel.markPaid;
import static reatom.demo.invoices.InvoicesModel.search;
import static reatom.demo.invoices.InvoicesModel.sort;
import static reatom.javafx.ReatomFx.addColumn;
import static reatom.javafx.ReatomFx.bind;
import static reatom.javafx.ReatomFx.bindItems;
import static reatom.javafx.ReatomFx.bindMultipleSelection;
import static reatom.javafx.ReatomFx.bindSort;
import static reatom.javafx.ReatomFx.bindValue;
import static reatom.javafx.ReatomFx.component;
import static reatom.javafx.ReatomFx.onShortcut;
import static reatom.javafx.ReatomFx.resourceView;
import static reatom.javafx.ReatomFx.whileShowing;

import atlantafx.base.controls.CustomTextField;
import atlantafx.base.theme.Styles;
import java.util.Set;
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import reatom.core.Atom;
import reatom.demo.common.About;
import reatom.demo.common.Ui;

/** The Invoices screen. */
@SuppressWarnings("FutureReturnValueIgnored") // The screen shows how each call ends.
public final class InvoicesView {
    private static final About ABOUT = new About(
            "Shows a paged resource: a table that loads only its visible rows from SQLite.",
            InvoicesModel.class,
            InvoicesView.class,
            InvoiceStore.class);

    private InvoicesView() {}

    /** Builds the screen. */
    public static Node create() {
        return Ui.page(
                ABOUT.header("Invoices"),
                grow(resourceView(exists, found -> component(() -> found.get() ? browser() : generator()))));
    }

    /** After a Cancel, the work takes a moment to stop. Only then is it true that there are no invoices. */
    private static Node generator() {
        return component(() -> isGenerating() ? progress() : offer());
    }

    private static boolean isGenerating() {
        return generate.running().get() > 0 || !exists.ready().get();
    }

    private static Node progress() {
        ProgressBar bar = new ProgressBar();
        bind(bar, ProgressBar::progressProperty, generate.progress());
        Button cancel = button("Cancel", generate::abort);
        bind(cancel, Node::disableProperty, generate.ready());
        return styled(
                new VBox(new Label("Generating sample invoices"), bar, muted(generate.message()), cancel), "generator");
    }

    private static Node offer() {
        return styled(
                new VBox(
                        new Label("There are no invoices yet."),
                        warning(() -> describe(
                                "They could not be generated: ",
                                generate.error().get())),
                        button("Generate invoices", generate::call)),
                "generator");
    }

    private static Node browser() {
        Atom<Set<Invoice>> selected = atom(Set.of(), "invoices.selected");
        Button pay = button("Mark as paid", () -> markPaid.call(selected.get()));
        pay.setMinWidth(Region.USE_PREF_SIZE);
        bind(pay, Node::disableProperty, () -> selected.get().stream().allMatch(Invoice::paid));
        return new VBox(
                12,
                row(grow(field()), pay),
                warning(() -> describe(
                        "Nothing was marked as paid. ", markPaid.error().get())),
                warning(() -> invoices.count().get() == 0
                        ? ""
                        : describe("", invoices.error().get())),
                grow(table(selected)),
                row(
                        styled(muted(InvoicesView::total), "total"),
                        grow(new Region()),
                        muted(() -> selected.get().isEmpty()
                                ? ""
                                : "%,d selected".formatted(selected.get().size()))));
    }

    private static Node field() {
        CustomTextField field = new CustomTextField();
        field.setId("invoice-search");
        field.setPromptText("Search by number or customer");
        field.setLeft(new FontIcon(Feather.SEARCH));
        bindValue(field, search);
        onShortcut(field, "Esc", () -> search.set(""));
        onShortcut(field, "F5", invoices::retry);
        whileShowing(field, () -> {
            field.requestFocus();
            field.end();
        });
        return field;
    }

    private static Node table(Atom<Set<Invoice>> selected) {
        TableView<Invoice> table = styled(new TableView<>(), "invoices", Styles.DENSE, Styles.STRIPED);
        table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
        table.setPlaceholder(new Label("No invoice matches the search."));
        column(table, "number", "Number", 143, Invoice::number);
        column(table, "customer", "Customer", 162, Invoice::customer);
        column(table, "issued", "Issued", 128, Invoice::issued);
        styled(column(table, "amount", "Amount", 122, invoice -> "€%,.2f".formatted(invoice.euros())), "amount");
        column(table, "status", "Status", 96, invoice -> invoice.paid() ? "Paid" : "Open");
        bindItems(table, invoices, Invoice::id);
        bindSort(table, sort);
        bindMultipleSelection(table, selected);
        return table;
    }

    private static TableColumn<Invoice, ?> column(
            TableView<Invoice> table, String id, String title, double width, Function<Invoice, Object> value) {
        TableColumn<Invoice, Object> column = addColumn(table, title, value);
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

    private static String describe(String start, @Nullable Throwable error) {
        return error == null ? "" : start + error.getMessage();
    }
}
