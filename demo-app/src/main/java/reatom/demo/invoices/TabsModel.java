package reatom.demo.invoices;

import static reatom.core.Reatom.atom;
import static reatom.core.async.Async.asyncAction;
import static reatom.core.async.Async.withFulfillHook;
import static reatom.core.primitive.Primitives.listAtom;
import static reatom.demo.invoices.InvoicesModel.store;

import java.util.NoSuchElementException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import reatom.core.Atom;
import reatom.core.async.AsyncAction;
import reatom.core.primitive.ListAtom;

/** The invoices that are open in tabs. They last until the user leaves the screen. */
final class TabsModel {
    final ListAtom<EditorModel> editors = listAtom("invoices.editors");

    /** Null while the list is showing. */
    final Atom<@Nullable EditorModel> current = atom(null, "invoices.current");

    final AsyncAction<InvoiceSummary, Invoice> open =
            asyncAction(TabsModel::load, "invoices.open").extend(withFulfillHook((invoice, row) -> show(invoice)));

    /** Selects the tab of {@code invoice}, and adds one if there is none. */
    void show(Invoice invoice) {
        Optional<EditorModel> known = editors.get().stream()
                .filter(tab -> !invoice.isNew() && tab.editor.saved().get().id() == invoice.id())
                .findFirst();
        EditorModel tab = known.orElseGet(() -> new EditorModel(invoice, editors::remove));
        if (known.isEmpty()) {
            editors.add(tab);
        }
        current.set(tab);
        tab.customer.focusIn();
    }

    private static Invoice load(InvoiceSummary row) throws Exception {
        return store().find(row.id())
                .orElseThrow(
                        () -> new NoSuchElementException("Someone else has deleted invoice " + row.number() + "."));
    }
}
