package reatom.core.extension;

import static reatom.core.Reatom.batch;

import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import reatom.core.Scope;
import reatom.core.Wiring;

/** A task among the effects, with a future that is done however things end. */
final class ScheduledTask {
    private ScheduledTask() {}

    static <T extends @Nullable Object> CompletableFuture<T> start(Supplier<T> task) {
        CompletableFuture<T> future = new CompletableFuture<>();
        Scope caller = Scope.current();
        Scope waiting = caller.child("schedule");
        batch(() -> {
            ScheduledTask.<T>tie(future, waiting);
            Wiring.later(() -> {}, () -> waiting.abort("its transaction was rolled back"));
            Wiring.dispatch(() -> {
                try {
                    if (!future.isDone()) {
                        future.complete(caller.<T>call(task));
                    }
                } catch (Throwable error) {
                    future.completeExceptionally(error);
                    throw error;
                }
            });
        });
        return future;
    }

    /** Makes each end the other: an abort of the scope cancels the future, and the future's end aborts the scope. */
    static <T extends @Nullable Object> void tie(CompletableFuture<T> future, Scope scope) {
        Runnable cancel = () -> scope.abortException().ifPresent(future::completeExceptionally);
        if (scope.isAborted()) {
            cancel.run();
        } else {
            scope.onAbort(cancel);
            var unused = future.whenComplete((value, error) -> scope.abort("it is done"));
        }
    }
}
