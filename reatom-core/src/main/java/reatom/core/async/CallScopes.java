package reatom.core.async;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletionStage;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import reatom.core.AbortException;
import reatom.core.Action;
import reatom.core.Local;
import reatom.core.Scope;
import reatom.core.Unit;
import reatom.core.Wiring;
import reatom.core.async.worker.DetachedBatch;
import reatom.core.async.worker.Futures;

/** The scopes of the calls of one synchronous action with an {@link AbortStrategy}, in one context. */
final class CallScopes {
    private static final Local<CallScopes> KEY = new Local<>();

    /** The calls whose batch, or whose returned stage, has not ended. */
    private final Set<Scope> running = new LinkedHashSet<>();

    private final EndedCallScopes lingering = new EndedCallScopes();
    private @Nullable Scope latest;

    static <A extends @Nullable Object, R extends @Nullable Object> void install(
            Action<A, R> action, AbortStrategy strategy) {
        Wiring.<A, R>aroundCall(
                action, (argument, next) -> of(action).<R>call(action.name(), strategy, () -> next.apply(argument)));
    }

    static CallScopes of(Unit action) {
        return KEY.ofUnit(action, CallScopes::new);
    }

    void abortAll(String reason) {
        abortActive(reason);
        if (latest != null) {
            latest.abort(reason);
        }
    }

    private void abortActive(String reason) {
        List<Scope> active = new ArrayList<>(running);
        if (latest != null && latest.isInUse()) {
            active.add(latest);
        }
        running.clear();
        lingering.abortWith(active, reason);
    }

    private <R extends @Nullable Object> R call(String name, AbortStrategy strategy, Supplier<R> body) {
        Scope.current().throwIfAborted();
        if (strategy == AbortStrategy.FIRST_IN_WIN) {
            running.removeIf(Scope::isAborted);
            if (!running.isEmpty()) {
                throw new AbortException(name, CallWaiter.EARLIER_CALL);
            }
        }
        if (strategy == AbortStrategy.LAST_IN_WIN) {
            abortActive(CallWaiter.NEWER_CALL);
        }
        Scope scope = Scope.current().child(name);
        running.add(scope);
        latest = scope;
        Runnable end = () -> DetachedBatch.run(scope.context(), () -> end(scope, strategy));
        boolean async = false;
        try {
            R result = scope.<R>call(body);
            if (result instanceof CompletionStage<?> stage) {
                async = true;
                Futures.whenDone(stage, (value, error) -> end.run());
            }
            return result;
        } finally {
            if (!async) {
                Wiring.later(end, end);
            }
        }
    }

    private void end(Scope scope, AbortStrategy strategy) {
        running.remove(scope);
        if (strategy == AbortStrategy.FINALLY) {
            scope.abort("its run has ended");
        } else {
            lingering.addIfInUse(scope);
        }
    }
}
