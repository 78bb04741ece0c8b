/**
 * Slow work, such as a query or an HTTP request, with its loading state, its errors and its cancellation.
 *
 * <p>A {@link reatom.core.async.Resource} loads data, and loads it again when its argument changes. An
 * {@link reatom.core.async.AsyncAction} does something when you call it, such as saving. A
 * {@link reatom.core.async.PagedResource} loads the rows of a long table a page at a time. You write their work as
 * plain blocking code, and it runs on a background thread. Start at {@link reatom.core.async.Async}, which makes all
 * three.
 *
 * <pre>{@code
 * Resource<String, List<Customer>> customers = resource(() -> search.get(), text -> store.findCustomers(text));
 * bind(spinner, Node::visibleProperty, () -> !customers.ready().get());
 *
 * AsyncAction<Invoice, Invoice> save = asyncAction(invoice -> store.save(invoice));
 * bind(label, Label::textProperty, () -> save.error().get() == null ? "" : "Could not save");
 * }</pre>
 *
 * <p>Work whose result is no longer wanted is aborted, which interrupts its thread. <b>An interrupt can close an
 * embedded database</b>, so take your connections from {@link reatom.core.jdbc.Jdbc#abortable}.
 */
@NullMarked
package reatom.core.async;

import org.jspecify.annotations.NullMarked;
