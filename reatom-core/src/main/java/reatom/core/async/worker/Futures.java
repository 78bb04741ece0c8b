package reatom.core.async.worker;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import reatom.core.Context;
import reatom.core.Disposable;
import reatom.core.Reatom;
import reatom.core.Scope;

/** Ties futures to scopes and to the context's clock. Nothing here blocks. */
public final class Futures {
    private Futures() {}

    /**
     * Tells {@code listener} the value or the unwrapped error of {@code stage}. An exception in the listener goes to
     * the context's error handler. The library uses this for its own listeners, because a user's {@code whenComplete}
     * counts as looking at a failure, and this does not.
     */
    public static <T extends @Nullable Object> void whenDone(
            CompletionStage<T> stage, BiConsumer<? super T, @Nullable Throwable> listener) {
        Context context = Context.current();
        if (stage instanceof RunFuture<T> own) {
            own.expectOwnListener();
        }
        var unused = stage.handle((value, error) -> {
            context.run(() -> AsyncErrors.reporting(
                    () -> listener.accept(value, error == null ? null : AsyncErrors.unwrap(error))));
            return true;
        });
    }

    /**
     * Returns a future that ends like {@code stage}, and runs what is chained to it in the current scope and cause. An
     * abort of {@code stop} fails that future. It also cancels {@code stage}, unless that is one of the library's own
     * futures.
     */
    public static <T extends @Nullable Object> RunFuture<T> bind(CompletionStage<T> stage, Scope stop) {
        ScopeAndCause frame = ScopeAndCause.current();
        CompletableFuture<T> source = stage instanceof RunFuture<T> run ? run.forWaiter() : stage.toCompletableFuture();
        RunFuture<T> bound = new RunFuture<>(stop.context(), frame.scope().toString());
        bound.dependOn(source);
        if (source instanceof RunFuture<T> awaited) {
            awaited.observe();
        }
        bound.isTimer = source instanceof RunFuture<?> own && own.isTimer;
        Runnable cancelSource = () -> {
            if (!(source instanceof RunFuture)) {
                source.cancel(true);
            }
        };
        bound.onCancel(cancelSource);
        Disposable listening = stop.onAbort(() -> {
            frame.run(() -> bound.completeExceptionally(stop.abortException().orElseThrow()));
            cancelSource.run();
        });
        Futures.<T>whenDone(source, (value, error) -> {
            listening.dispose();
            Throwable abort = stop.abortException().orElse(null);
            frame.run(() -> bound.settle(value, abort != null ? abort : error));
        });
        return bound;
    }

    public static CompletableFuture<@Nullable Void> delay(Duration duration) {
        if (DurationChecks.requireNotNegative(duration, "A delay").isZero()) {
            return Futures.<@Nullable Void>bind(Worker.<@Nullable Void>start(() -> null), Scope.current());
        }
        // One batch, so that no abort finds the timer set but not yet tied to the scope.
        return Reatom.batch(() -> {
            CompletableFuture<@Nullable Void> tick = new CompletableFuture<>();
            Disposable timer = WorkerRuntime.current().schedule(duration, () -> tick.complete(null));
            Futures.<@Nullable Void>whenDone(tick, (none, error) -> timer.dispose());
            RunFuture<@Nullable Void> bound = Futures.<@Nullable Void>bind(tick, Scope.current());
            bound.isTimer = true;
            return bound;
        });
    }

    /** Runs {@code task} after {@code duration} in the current frame, unless its scope is aborted first. */
    public static void after(Duration duration, Runnable task) {
        ScopeAndCause frame = ScopeAndCause.current();
        Futures.<@Nullable Void>whenDone(delay(duration), (none, abort) -> {
            if (abort == null) {
                frame.run(task);
            }
        });
    }

    public static <T extends @Nullable Object> CompletableFuture<T> fork(Callable<? extends T> body) {
        // One batch, which the work starts after, so that the caller never waits for a context that the work holds.
        return Reatom.batch(() -> Futures.<T>fork(childScope("fork"), body));
    }

    /** Starts {@code body} in {@code scope}, which is its own. The context is held. */
    static <T extends @Nullable Object> RunFuture<T> fork(Scope scope, Callable<? extends T> body) {
        RunFuture<T> future = scope.call(() -> Futures.<T>bind(Worker.<T>start(body), scope));
        future.onCancel(() -> scope.abort("its future was cancelled"));
        return future;
    }

    /** Returns a future that ends like {@code work}, or at the limit aborts {@code scopes} and fails. */
    public static <T extends @Nullable Object> CompletableFuture<T> within(
            Duration limit, CompletableFuture<T> work, List<Scope> scopes) {
        String name = scopes.get(0).toString();
        RunFuture<T> limited = new RunFuture<>(Context.current(), name);
        AtomicBoolean decided = new AtomicBoolean();
        Disposable timer = WorkerRuntime.current().schedule(limit, () -> {
            if (decided.compareAndSet(false, true)) {
                scopes.forEach(scope -> scope.abort("it timed out"));
                limited.completeExceptionally(
                        new TimeoutException(name + " took more than " + limit.toMillis() + " ms"));
            }
        });
        Futures.<T>whenDone(work, (value, error) -> {
            timer.dispose();
            if (decided.compareAndSet(false, true)) {
                limited.settle(value, error);
            }
        });
        return limited;
    }

    public static Scope childScope(String key) {
        Scope parent = Scope.current();
        return parent.child(parent + "." + key);
    }
}
