package reatom.core.async;

import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import reatom.core.AbortException;
import reatom.core.Scope;
import reatom.core.async.worker.RunFuture;

/**
 * One call of an action, made by another unit's work. If it gives way to a call with an equal argument, the work gets
 * that call's outcome. If it gives way to any other, the work fails, unless its own unit has been called again.
 */
final class CallWaiter<A extends @Nullable Object, R extends @Nullable Object> extends Waiter<R> {
    static final String NEWER_CALL = "a newer call came";
    static final String EARLIER_CALL = "an earlier call is still running";

    private final AbstractAsyncUnit<A, R> action;
    private final A argument;
    private final Run<?, ?> caller;
    private final CompletableFuture<R> ownCall;

    private CallWaiter(AbstractAsyncUnit<A, R> action, A argument, Run<?, ?> caller, CompletableFuture<R> ownCall) {
        super(caller.scope.context(), action.name());
        this.action = action;
        this.argument = argument;
        this.caller = caller;
        this.ownCall = ownCall;
    }

    /** Returns the future that the running code should get for its {@code call}. */
    static <A extends @Nullable Object, R extends @Nullable Object> CompletableFuture<R> forCaller(
            AbstractAsyncUnit<A, R> action, A argument, CompletableFuture<R> call) {
        Run<?, ?> caller = Run.around(Scope.current());
        if (caller == null || caller.unit == action || !mayGiveWay(action.settings) || !(call instanceof RunFuture)) {
            return call;
        }
        CallWaiter<A, R> waiter = new CallWaiter<A, R>(action, argument, caller, call);
        waiter.result.onCancel(() -> call.cancel(true));
        waiter.follow(call);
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

    @Override
    boolean outlasts(CompletableFuture<R> run, Throwable abort) {
        return (run != ownCall || gaveWay(abort)) && !scope.isAborted();
    }

    @Override
    @Nullable
    CompletableFuture<R> currentRun() {
        Run<A, R> newest = action.runs().latest;
        return newest != null && Objects.equals(newest.argument, argument) ? newest.future : null;
    }

    @Override
    Throwable withoutSuccessor(Throwable abort) {
        return caller.runs.latest != caller ? abort : noResult(action.name(), abort, false);
    }
}
