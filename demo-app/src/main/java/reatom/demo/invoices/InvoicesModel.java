package reatom.demo.invoices;

import static reatom.core.Reatom.action;
import static reatom.core.Reatom.atom;
import static reatom.core.async.Async.asyncAction;
import static reatom.core.async.Async.asyncCommand;
import static reatom.core.async.Async.pagedResource;
import static reatom.core.async.Async.resource;
import static reatom.core.async.Async.withAbort;
import static reatom.core.async.Async.withDebounce;
import static reatom.core.async.Async.withFulfillHook;
import static reatom.core.async.Async.withRefreshOn;
import static reatom.core.form.Forms.withField;
import static reatom.core.route.Routes.withSearchParam;
import static reatom.demo.account.AccountModel.signedIn;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import reatom.core.Atom;
import reatom.core.Command;
import reatom.core.async.AbortStrategy;
import reatom.core.async.AsyncAction;
import reatom.core.async.AsyncCommand;
import reatom.core.async.PagedResource;
import reatom.core.async.Resource;
import reatom.core.form.Field;
import reatom.core.query.SortKey;
import reatom.core.route.Route;
import reatom.demo.common.Disk;
import reatom.demo.invoices.InvoiceQueries.Filter;

/** Invoices in a database. The database searches and sorts, and only the rows on the screen are loaded. */
public final class InvoicesModel {
    /** The screen. */
    public static final Route<?> route = signedIn.route("/invoices");

    /** How many invoices the first use generates. Tests lower it. */
    static final Atom<Integer> samples = atom(200_000, "invoices.samples");

    /** A field, so that it can ask for the focus before its tab is laid out. */
    static final Field<String> search = atom("", "invoices.search")
            .extend(withSearchParam(
                    "q", String.class, c -> c.path("/invoices").replace().omitInitial()))
            .extend(withField());

    static final Atom<List<SortKey>> sort = atom(List.of(), "invoices.sort");

    static final AsyncCommand<@Nullable Void> generate = asyncCommand(
                    () -> file().create(connection -> SampleInvoices.insert(connection, samples.get())),
                    "invoices.generate")
            .extend(withAbort(AbortStrategy.FIRST_IN_WIN));

    /** Whether there is a database. It is asked again when the generating has really stopped: a Cancel may come too late. */
    static final Resource<@Nullable Void, Boolean> exists = resource(() -> file().exists(), "invoices.exists")
            .extend(withRefreshOn(generate))
            .extend(withFulfillHook((found, none) -> generateAtFirstUse(found)));

    static final AsyncAction<Set<InvoiceSummary>, Integer> markPaid =
            asyncAction(chosen -> store().markPaid(chosen), "invoices.markPaid");

    /** Runs when the database may have changed. The list and the open tabs then load again. */
    static final Command changed = action(() -> {}, "invoices.changed");

    static final PagedResource<Filter, InvoiceSummary> invoices = pagedResource(
                    () -> new Filter(search.get().strip(), sort.get()),
                    filter -> queries().count(filter),
                    (filter, offset, limit) -> queries().page(filter, offset, limit),
                    "invoices")
            .extend(withDebounce(Duration.ofMillis(120)))
            .extend(withRefreshOn(changed, markPaid));

    private InvoicesModel() {}

    @SuppressWarnings("FutureReturnValueIgnored") // The view shows how it ends.
    private static void generateAtFirstUse(boolean found) {
        if (!found && !generate.status().get().isEverPending()) {
            generate.call();
        }
    }

    private static InvoiceFile file() {
        return new InvoiceFile(Disk.file("invoices.db"));
    }

    static InvoiceQueries queries() {
        return new InvoiceQueries(file());
    }

    static InvoiceStore store() {
        return new InvoiceStore(file());
    }
}
