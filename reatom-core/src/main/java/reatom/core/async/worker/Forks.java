package reatom.core.async.worker;

import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import reatom.core.Context;
import reatom.core.Reatom;
import reatom.core.Scope;
import reatom.core.check.Place;

/** Starts the work that an application forks or spawns, and sees to it that a failure is heard of. */
public final class Forks {
    private Forks() {}

    /** With {@code reports}, the caller gets no future, so the context's error handler gets a failure. */
    public static <T extends @Nullable Object> CompletableFuture<T> fork(Callable<? extends T> body, boolean reports) {
        return Reatom.batch(() -> Forks.<T>start(Futures.childScope("fork"), body, reports, reports));
    }

    /** Like {@link #fork}, outside the caller's scope. No run stands for such work, so it counts and is announced itself. */
    public static <T extends @Nullable Object> CompletableFuture<T> spawn(Callable<? extends T> body, boolean reports) {
        Context context = Context.current();
        return context.detached(() -> Reatom.batch(() -> {
            Scope scope = Futures.childScope("spawn");
            CompletableFuture<T> future = Forks.<T>start(scope, body, reports, true);
            OpenWork open = OpenWork.current();
            open.change(scope.toString(), 1);
            Futures.<T>whenDone(
                    future, (value, error) -> DetachedBatch.run(context, () -> open.change(scope.toString(), -1)));
            return future;
        }));
    }

    private static <T extends @Nullable Object> CompletableFuture<T> start(
            Scope scope, Callable<? extends T> body, boolean reports, boolean announces) {
        Caller caller = Caller.here(Place.UNKNOWN);
        AsyncFailures failures = AsyncFailures.current();
        long mark = failures.listeners.mark();
        RunFuture<T> future = Futures.<T>fork(scope, body);
        Futures.<T>whenDone(future, (value, error) -> {
            if (error == null || AsyncErrors.isAbort(error)) {
                return;
            }
            if (AsyncFailures.counts(error)) {
                DetachedBatch.run(scope.context(), () -> {
                    boolean heard = announces && failures.listeners.announce(scope.toString(), error, mark);
                    if (heard || reports) {
                        future.observe();
                    }
                    boolean secret = WorkerGroup.isSecret(scope);
                    failures.add(new FailedWork(scope.toString(), error, caller, future, null, secret));
                });
            }
            if (reports) {
                scope.context().report(error);
            }
        });
        return future;
    }
}
