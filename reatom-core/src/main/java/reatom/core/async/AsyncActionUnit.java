package reatom.core.async;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import org.jspecify.annotations.Nullable;
import reatom.core.AbortException;
import reatom.core.Action;
import reatom.core.Reatom;
import reatom.core.Scope;
import reatom.core.Unit;
import reatom.core.async.worker.DurationChecks;
import reatom.core.async.worker.RunFuture;
import reatom.core.check.Checks;
import reatom.core.check.EndlessCallCheck;

/** The definition of an async action. */
class AsyncActionUnit<A extends @Nullable Object, R extends @Nullable Object> extends AbstractAsyncUnit<A, R>
        implements AsyncAction<A, R> {
    /** Longer chains of runs that start runs are cut, so that an endless one takes constant memory. */
    private static final int MAX_NESTING = 32;

    private final Action<A, CompletableFuture<R>> action;

    AsyncActionUnit(Work<A, CompletionStage<R>> work, @Nullable String name) {
        super(work, name);
        action = Reatom.<A, CompletableFuture<R>>resultAction(this::start, name);
        shareSecrecy();
    }

    @Override
    public final CompletableFuture<R> call(A argument) {
        if (Checks.isOn()) {
            EndlessCallCheck.called(action, argument);
        }
        return CallWaiter.<A, R>forCaller(this, argument, action.call(argument));
    }

    @Override
    public final CompletableFuture<R> retry(Duration delay) {
        DurationChecks.requireNotNegative(delay, "The delay of a retry of " + name());
        return Reatom.batch(() -> {
            Run<A, R> last = runs().latest;
            if (last == null) {
                throw new IllegalStateException("Cannot retry " + name() + ": it was never called");
            }
            return runs().retrying(delay, () -> call(last.argument));
        });
    }

    @Override
    public final CompletableFuture<R> retryOr(A fallback) {
        return Reatom.batch(() -> runs().latest == null ? call(fallback) : retry());
    }

    @Override
    public final Unit origin() {
        return action;
    }

    @Override
    final void reload(Optional<CacheEntry<A, R>> newest) {
        newest.ifPresent(entry -> {
            var unused = call(entry.argument());
        });
    }

    private CompletableFuture<R> start(A argument) {
        Scope.current().throwIfAborted();
        Scope parent = parentScope();
        UnitRuns<A, R> runs = runs();
        if (settings.strategy == AbortStrategy.FIRST_IN_WIN && runs.isRunning()) {
            RunFuture<R> refused = new RunFuture<>(parent.context(), name());
            refused.completeExceptionally(new AbortException(name(), CallWaiter.EARLIER_CALL));
            return refused;
        }
        return parent.context().detached(() -> {
            if (settings.strategy == AbortStrategy.LAST_IN_WIN) {
                runs.abortActive(CallWaiter.NEWER_CALL);
            } else {
                runs.abortWaiting(CallWaiter.NEWER_CALL);
            }
            return runs.start(argument, parent);
        });
    }

    /** The caller's scope, unless this call is about to abort that, or it lies too deep. */
    private Scope parentScope() {
        Scope parent = Scope.current();
        int depth = 0;
        for (Run<?, ?> outer = Run.around(parent); outer != null; outer = Run.around(outer.parent)) {
            if (++depth >= MAX_NESTING || (outer.unit == this && settings.strategy == AbortStrategy.LAST_IN_WIN)) {
                parent = outer.parent;
            }
        }
        return parent;
    }
}
