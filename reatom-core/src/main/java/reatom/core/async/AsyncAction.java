package reatom.core.async;

import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import reatom.core.Action;
import reatom.core.Extension;

/**
 * An action whose work runs on a background thread, such as a save. {@link Async#asyncAction} makes one. A call returns
 * at once, with a future of the result.
 *
 * <!-- given: Atom<Invoice> edited; -->
 * <pre>{@code
 * AsyncAction<Invoice, Invoice> save = asyncAction(invoice -> store.save(invoice));
 *
 * onAction(saveButton, () -> save.call(edited.get()));
 * bind(saveButton, Button::disableProperty, () -> !save.ready().get());
 * bind(label, Label::textProperty, () -> save.error().get() == null ? "" : "Could not save");
 * }</pre>
 *
 * <p>Calls run side by side, unless you add {@link Async#withAbort()}. Each caller gets its own result, and any failure
 * reaches {@link #error}. Only the newest call sets {@link #data}.
 *
 * <p>A call has its caller's context and cause, and is part of its caller's scope. So a call from an effect or a
 * component is aborted when that runs again or ends, and a call from other async work is aborted with that work. A call
 * from an event handler goes on. Cancelling the future aborts the call too.
 *
 * <p><b>Do not implement this interface.</b> The extensions work only on the actions that {@link Async} makes.
 *
 * @param <A> the type of the argument; use a record for several
 * @param <R> the type of the result
 */
public interface AsyncAction<A extends @Nullable Object, R extends @Nullable Object>
        extends AsyncUnit<A, R>, Action<A, CompletableFuture<R>> {

    /** Like {@link #retry()}, but runs with {@code fallback} if this action was never called. */
    CompletableFuture<R> retryOr(A fallback);

    @Override
    default AsyncAction<A, R> extend(AsyncExtension<A, R> extension) {
        extension.applyTo(this);
        return this;
    }

    @Override
    default AsyncAction<A, R> extend(Extension<? super Action<A, CompletableFuture<R>>> extension) {
        extension.applyTo(this);
        return this;
    }
}
