package reatom.demo.invoices;

import static reatom.core.async.Async.asyncCommand;
import static reatom.core.async.Async.resource;
import static reatom.core.async.Async.withFinallyHook;
import static reatom.core.async.Async.withFulfillHook;
import static reatom.core.async.Async.withRefreshOn;
import static reatom.core.form.Forms.between;
import static reatom.core.form.Forms.editorOf;
import static reatom.core.form.Forms.maxLength;
import static reatom.core.form.Forms.minItems;
import static reatom.core.form.Forms.required;
import static reatom.demo.invoices.InvoicesModel.changed;
import static reatom.demo.invoices.InvoicesModel.markPaid;
import static reatom.demo.invoices.InvoicesModel.queries;
import static reatom.demo.invoices.InvoicesModel.store;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import reatom.core.async.AsyncCommand;
import reatom.core.async.Resource;
import reatom.core.form.Field;
import reatom.core.form.FieldArray;
import reatom.core.form.Form;
import reatom.core.form.FormPart;
import reatom.core.form.InvalidFormException;
import reatom.core.form.RecordEditor;
import reatom.core.form.RecordFields;
import reatom.core.form.TextFormat;
import reatom.demo.invoices.Invoice.Line;
import reatom.demo.invoices.InvoiceStore.StaleException;

/** One open invoice. The record editor keeps its version, its undo steps and its conflicts. */
final class EditorModel {
    static final TextFormat<BigDecimal> MONEY = TextFormat.decimals(2);

    final RecordEditor<Invoice> editor;
    final Field<@Nullable Customer> customer;
    final Field<LocalDate> issued;
    final Field<Boolean> paid;
    final FieldArray<Line, Row> lines;
    final Form<Invoice, Invoice> form;

    /** The invoice in the database. It is merged in whenever this screen has written something. */
    final Resource<Long, Optional<Invoice>> stored;

    /** What the chosen customer owes, so a save in one tab shows in the others. */
    final Resource<@Nullable Customer, BigDecimal> owed;

    /** Saves the invoice as another user would, and tells the editor nothing. */
    final AsyncCommand<Invoice> provokeConflict;

    /** Like a save, it is refused if someone else has changed the invoice. */
    final AsyncCommand<Invoice> delete;

    /** The fields of a line. */
    record Row(Field<String> product, Field<Integer> quantity, Field<BigDecimal> price) {
        Row(RecordFields<Line> line) {
            this(
                    line.field(Line::product, "product")
                            .validate(required().message("Name the product"))
                            .validate(maxLength(80)),
                    line.field(Line::quantity, "quantity")
                            .validate(between(1, 9_999).message("A quantity is from 1 to 9,999")),
                    line.field(Line::price, MONEY, "price")
                            .validate(between(BigDecimal.ZERO, BigDecimal.valueOf(1_000_000))
                                    .message("A price is from 0 to 1,000,000")));
        }

        Line toLine(Line was) {
            return new Line(was.id(), product.get(), quantity.get(), price.get());
        }

        BigDecimal amount() {
            return toLine(Line.BLANK).amount();
        }
    }

    EditorModel(Invoice invoice, Consumer<EditorModel> onDeleted) {
        editor = editorOf(invoice, "invoice");
        customer = editor.field(Invoice::customer, "customer").validate(required());
        issued = editor.field(Invoice::issued, "issued")
                .validate(required())
                .validate(between(LocalDate.of(2000, 1, 1), LocalDate.of(2099, 12, 31)));
        paid = editor.field(Invoice::paid, "paid");
        lines = editor.array(Invoice::lines, "lines", Row::new, Row::toLine, Line::id)
                .validate(minItems(1).message("Add a line"));
        form = editor.form(
                was -> was.with(customer.get(), issued.get(), paid.get(), lines.get()),
                this::save,
                options -> options.validateOnBlur());

        stored = resource(editor.saved().map(Invoice::id), id -> store().find(id), "invoice.stored")
                .extend(withRefreshOn(changed, markPaid))
                .extend(withFulfillHook((found, id) -> found.ifPresent(this::mergeIfNewer)));
        owed = resource(customer, EditorModel::owedBy, "invoice.owed").extend(withRefreshOn(changed, markPaid));
        provokeConflict = asyncCommand(this::saveAsColleague, "invoice.provokeConflict");
        delete = asyncCommand(() -> store().delete(editor.saved().get()), "invoice.delete")
                .extend(withFulfillHook((deleted, none) -> onDeleted.accept(this)))
                .extend(withFinallyHook(changed));
    }

    String title() {
        Invoice saved = editor.saved().get();
        return saved.isNew() ? "New invoice" : saved.number();
    }

    /** A save would overwrite the other side of a conflict, so the user chooses first. */
    boolean canSave() {
        return (form.dirty().get() || editor.saved().get().isNew())
                && editor.conflicts().get().isEmpty();
    }

    /** If that leaves nothing to save, the reset takes away the message that asks for another save. */
    void takeTheirs(FormPart<?> part) {
        editor.takeTheirs(part);
        if (!form.dirty().get()) {
            form.reset();
        }
    }

    private Invoice save(Invoice edited) throws Exception {
        try {
            return store().save(edited);
        } catch (StaleException stale) {
            mergeIfNewer(store().find(edited.id())
                    .orElseThrow(() -> new InvalidFormException("Not saved: someone else has deleted this invoice.")));
            throw new InvalidFormException("Not saved: someone else has changed it. Check it, and save again.");
        } finally {
            changed.run();
        }
    }

    private void mergeIfNewer(Invoice found) {
        if (found.version() > editor.saved().get().version()) {
            editor.merge(found);
        }
    }

    private Invoice saveAsColleague() throws Exception {
        Invoice was = store().find(editor.saved().get().id())
                .orElseThrow(() -> new StaleException(editor.saved().get()));
        List<Line> dearer = was.lines().stream()
                .map(line -> new Line(
                        line.id(), line.product(), line.quantity(), line.price().add(BigDecimal.TEN)))
                .toList();
        return store().save(was.with(was.customer(), was.issued().plusWeeks(1), was.paid(), dearer));
    }

    private static BigDecimal owedBy(@Nullable Customer customer) throws Exception {
        return customer == null ? BigDecimal.ZERO : queries().owedBy(customer);
    }
}
