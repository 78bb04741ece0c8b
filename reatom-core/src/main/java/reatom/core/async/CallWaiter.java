package reatom.core.async;

import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import reatom.core.AbortException;
import reatom.core.Context;
import reatom.core.Scope;
import reatom.core.async.worker.AsyncErrors;
import reatom.core.async.worker.DetachedBatch;
import reatom.core.async.worker.Futures;
import reatom.core.async.worker.RunFuture;

/**
 * One call of an action, made by another unit's work. If it gives way to a call with an equal argument, the work gets
 * that call's outcome. If it gives way to any other, the work fails, unless its own unit has been called again.
 */
final class CallWaiter<A extends @Nullable Object, R extends @Nullable Object> {
    static final String NEWER_CALL = "a newer call came";
    static final String EARLIER_CALL = "an earlier call is still running";

    private final AbstractAsyncUnit<A, R> action;
    private final A argument;
    private final Run<?, ?> caller;
    private final Scope scope = Scope.current();
    private final Context context = scope.context();
    private final RunFuture<R> result;

    private CallWaiter(AbstractAsyncUnit<A, R> action, A argument, Run<?, ?> caller) {
        this.action = action;
        this.argument = argument;
        this.caller = caller;
        this.result = new RunFuture<>(context, action.name());
    }

    /** Returns the future that the running code should get for its {@code call}. */
    static <A extends @Nullable Object, R extends @Nullable Object> CompletableFuture<R> forCaller(
            AbstractAsyncUnit<A, R> action, A argument, CompletableFuture<R> call) {
        Run<?, ?> caller = Run.around(Scope.current());
        if (caller == null || caller.unit == action || !mayGiveWay(action.settings) || !(call instanceof RunFuture)) {
            return call;
        }
        CallWaiter<A, R> waiter = new CallWaiter<A, R>(action, argument, caller);
        waiter.result.onCancel(() -> call.cancel(true));
        waiter.follow(call, true);
        return waiter.result;
    }

    private static boolean mayGiveWay(AsyncUnitSettings<?, ?> settings) {
        return settings.strategy == AbortStrategy.LAST_IN_WIN
                || settings.strategy == AbortStrategy.FIRST_IN_WIN
                || settings.isPaced()
                || settings.retry != null;
    }

    private static boolean gaveWay(Throwable error) {
        return error instanceof AbortException abort
                && (abort.reason().equals(NEWER_CALL) || abort.reason().equals(EARLIER_CALL));
    }

    private void follow(CompletableFuture<R> call, boolean own) {
        result.dependOn(call);
        Futures.<R>whenDone(call, (value, error) -> {
            if (error != null
                    && (own ? gaveWay(error) : AsyncErrors.isAbort(error))
                    && !scope.isAborted()
                    && !context.isClosed()) {
                followNewest(call, value, error);
            } else {
                result.settle(value, error);
            }
        });
    }

    private void followNewest(CompletableFuture<R> aborted, R none, Throwable abort) {
        AtomicReference<CompletableFuture<R>> next = new AtomicReference<>(aborted);
        AtomicBoolean replaced = new AtomicBoolean();
        try {
            DetachedBatch.run(context, () -> {
                Run<A, R> newest = action.runs().latest;
                if (newest != null && Objects.equals(newest.argument, argument)) {
                    next.set(newest.future);
                }
                replaced.set(caller.runs.latest != caller);
            });
        } catch (RuntimeException error) {
            result.settle(none, error);
            return;
        }
        CompletableFuture<R> successor = Objects.requireNonNull(next.get());
        if (successor != aborted) {
            follow(successor, false);
        } else {
            result.settle(none, replaced.get() ? abort : ResourceWaiter.noResult(action.name(), abort, false));
        }
    }
}
