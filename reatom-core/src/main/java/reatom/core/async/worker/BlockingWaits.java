package reatom.core.async.worker;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CompletionStage;
import org.jspecify.annotations.Nullable;
import reatom.core.AbortException;
import reatom.core.Context;
import reatom.core.Disposable;
import reatom.core.Scope;

/** Blocks a thread until a future completes or the thread's scope is aborted. */
public final class BlockingWaits {
    private BlockingWaits() {}

    public static void requireFree(Context context, String what) {
        if (context.isHeldByCurrentThread()) {
            throw new IllegalStateException("Cannot wait for " + what
                    + " inside an action, a batch, a computed, an effect or a hook: this thread holds the context, which"
                    + " other threads need in order to finish. Wait in the body of an async action or a resource, or"
                    + " chain on the future");
        }
    }

    public static void untilDone(CompletableFuture<?> future, Context context, String what)
            throws InterruptedException {
        if (future.isDone()) {
            return;
        }
        requireFree(context, what);
        Scope scope = Scope.current();
        CompletableFuture<Boolean> wakeUp = new CompletableFuture<>();
        Futures.whenDone(future, (value, error) -> wakeUp.complete(true));
        Disposable listening = scope.onAbort(() -> wakeUp.complete(true));
        try {
            Worker.park(future, wakeUp);
        } catch (InterruptedException interrupt) {
            scope.throwIfAborted();
            throw interrupt;
        } finally {
            listening.dispose();
        }
        scope.throwIfAborted();
    }

    public static void untilDoneUninterruptibly(CompletableFuture<?> future, Context context, String what) {
        boolean interrupted = false;
        while (!future.isDone()) {
            try {
                untilDone(future, context, what);
            } catch (InterruptedException interrupt) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    /** Returns the value of a completed future, or throws its error, unwrapped and even if it is checked. */
    public static <T extends @Nullable Object> T resultOf(CompletableFuture<T> done) {
        try {
            return done.getNow(null);
        } catch (CompletionException | CancellationException error) {
            throw AsyncErrors.rethrow(AsyncErrors.unwrap(error));
        }
    }

    public static <T extends @Nullable Object> T await(CompletionStage<T> stage, String what)
            throws InterruptedException {
        RunFuture<T> bound = Futures.<T>bind(stage, Scope.current());
        untilDone(bound, Context.current(), what);
        Throwable error = stage instanceof RunFuture ? null : bound.failure();
        if (error != null && AsyncFailures.counts(error)) {
            // allOf takes the error of a future that has failed already, and calls no method of that future.
            AsyncFailures.current().seen(null, error);
        }
        return BlockingWaits.<T>resultOf(bound);
    }

    public static void sleep(Duration duration) {
        requireFree(Context.current(), "the end of a sleep");
        var timer = Futures.delay(duration);
        try {
            untilDone(timer, Context.current(), "the end of a sleep");
        } catch (InterruptedException interrupt) {
            timer.cancel(false);
            Thread.currentThread().interrupt();
            throw new AbortException(Scope.current().toString(), "its thread was interrupted");
        }
        Scope.current().throwIfAborted();
    }

    public static <T extends @Nullable Object> T race(List<Callable<? extends T>> entrants)
            throws InterruptedException {
        if (entrants.isEmpty()) {
            throw new IllegalArgumentException("A race needs at least one entrant");
        }
        requireFree(Context.current(), "a race");
        Scope track = Futures.childScope("race");
        RunFuture<T> first = new RunFuture<>(track.context(), "a race");
        try {
            track.run(() -> entrants.forEach(entrant -> Futures.<T>whenDone(Futures.<T>fork(entrant), first::settle)));
            return BlockingWaits.<T>await(first, "a race");
        } finally {
            track.abort("the race is over");
        }
    }

    public static <T extends @Nullable Object> T timeout(Duration limit, Callable<? extends T> body)
            throws InterruptedException {
        requireFree(Context.current(), "work with a timeout");
        Scope scope = Futures.childScope("timeout");
        CompletableFuture<T> work = scope.call(() -> Futures.<T>fork(body));
        return BlockingWaits.<T>await(Futures.<T>within(limit, work, List.of(scope)), "work with a timeout");
    }
}
