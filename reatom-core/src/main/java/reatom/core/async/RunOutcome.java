package reatom.core.async;

import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import reatom.core.async.worker.AsyncErrors;

/** How a run ended: with a value, a failure or an abort. */
record RunOutcome<A extends @Nullable Object, R extends @Nullable Object>(
        A argument, R value, @Nullable Throwable error) {

    /** Whether the run has failed. An abort is no failure. */
    boolean isFailure() {
        return error != null && !AsyncErrors.isAbort(error);
    }

    void ifFulfilled(BiConsumer<? super R, ? super A> listener) {
        if (error == null) {
            listener.accept(value, argument);
        }
    }

    void ifRejected(BiConsumer<? super Throwable, ? super A> listener) {
        if (error != null && isFailure()) {
            listener.accept(error, argument);
        }
    }
}
