package reatom.core.async;

import java.util.concurrent.CompletableFuture;
import reatom.core.ControlFlow;
import reatom.core.async.worker.Futures;

/**
 * Says that a value is still loading. {@link Async#suspended(Resource)} throws it, and it passes through the computeds
 * that read the value. It is never reported as an error. A computed or an effect that it has ended runs again when the
 * value is there, and a view can catch it to show a spinner.
 */
public final class PendingException extends RuntimeException implements ControlFlow {
    private static final long serialVersionUID = 1L;

    private final transient CompletableFuture<?> over;

    PendingException(String name, CompletableFuture<?> over) {
        super(name + " is not there yet", null, false, false);
        this.over = over;
    }

    /** Runs {@code listener} once, on any thread, when it is worth reading again. */
    void whenOver(Runnable listener) {
        Futures.whenDone(over, (value, error) -> listener.run());
    }

    /** Returns a future that ends, in whichever way, when it is worth reading again. Waiters never cancel it. */
    CompletableFuture<?> over() {
        return over;
    }
}
