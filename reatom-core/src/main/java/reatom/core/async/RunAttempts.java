package reatom.core.async;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import org.jspecify.annotations.Nullable;
import reatom.core.Context;
import reatom.core.Reatom;
import reatom.core.Scope;
import reatom.core.async.worker.AsyncErrors;
import reatom.core.async.worker.Futures;
import reatom.core.async.worker.RunFuture;
import reatom.core.async.worker.Worker;

/** The work of one run, in a fixed order: delay or debounce, throttle, then attempts with a timeout each. */
final class RunAttempts<A extends @Nullable Object, R extends @Nullable Object> {
    private final Run<A, R> run;
    private final AsyncUnitSettings<A, R> settings;
    private final Context context;
    private final RunFuture<R> outcome;
    private final boolean outlastsAbort;
    private int retries;

    /** With {@code outlastsAbort}, an abort of the run neither interrupts nor cancels the attempt that is under way. */
    RunAttempts(Run<A, R> run, boolean outlastsAbort) {
        this.outlastsAbort = outlastsAbort;
        this.run = run;
        this.settings = run.unit.settings;
        this.context = run.scope.context();
        this.outcome = new RunFuture<>(context, run.unit.name());
    }

    /** Begins the work. A retry has a delay of its own, and is not debounced. */
    CompletableFuture<R> start(@Nullable Duration retryDelay) {
        Duration delay = retryDelay != null ? retryDelay : settings.debounce;
        if (retriesFromATimer()) {
            run.workers().keepThreadLocals();
        }
        step(delay == null || delay.isZero() ? this::throttle : () -> after(Futures.delay(delay), this::throttle));
        return outcome;
    }

    /** A retry that follows a failure begins to wait on the failed worker's thread, which has the caller's thread-locals. */
    private boolean retriesFromATimer() {
        return settings.retry != null && settings.timeout != null;
    }

    private void throttle() {
        Duration interval = settings.throttle;
        CompletableFuture<?> window = run.runs.throttleWindow;
        if (window != null && !window.isDone()) {
            after(window, this::throttle);
            return;
        }
        if (interval != null) {
            run.runs.throttleWindow = context.detached(() -> Futures.delay(interval));
        }
        attempt();
    }

    private void attempt() {
        run.runs.setWaiting(run, false);
        Scope scope = run.scope.child(run.unit.name());
        Scope stop = outlastsAbort ? context.scope().child(run.unit.name()) : scope;
        CompletableFuture<R> attempt = scope.call(() -> Futures.<R>bind(begin(), stop));
        if (!retriesFromATimer()) {
            run.workers().dropThreadLocals();
        }
        Duration limit = settings.timeout;
        if (limit != null) {
            attempt = Futures.<R>within(limit, attempt, List.of(scope, stop));
        }
        outcome.dependOn(attempt);
        Futures.<R>whenDone(attempt, (value, error) -> {
            if (error instanceof PendingException pending) {
                step(() -> retryAfter(scope, pending));
            } else if (error == null || AsyncErrors.isAbort(error) || settings.retry == null) {
                outcome.settle(value, error);
            } else {
                step(() -> retryOrFail(scope, error));
            }
        });
    }

    private void retryAfter(Scope suspended, PendingException pending) {
        if (!settings.suspenseRetry) {
            throw new IllegalStateException(
                    "The work of " + run.unit.name()
                            + " read a value that is pending: await it, or add withSuspenseRetry()",
                    pending);
        }
        giveUp(suspended);
        after(pending.over(), this::repeat);
    }

    private CompletionStage<R> begin() {
        try {
            CompletionStage<R> stage = requireNonNull(
                    run.unit.work.apply(run.argument), () -> run.unit.name() + " returned null, not a stage");
            if (!(stage instanceof Worker)) {
                run.workers().setBegun(true);
            }
            return stage;
        } catch (Throwable error) {
            return CompletableFuture.failedFuture(error);
        }
    }

    private void retryOrFail(Scope failed, Throwable error) {
        Duration delay = askPolicy(error).orElse(null);
        if (delay == null || delay.isNegative()) {
            throw AsyncErrors.rethrow(error);
        }
        giveUp(failed);
        run.runs.setWaiting(run, settings.retriesGiveWay);
        run.show(run.unit.retries, ++retries);
        after(Futures.delay(delay), this::repeat);
    }

    private Optional<Duration> askPolicy(Throwable error) {
        try {
            return requireNonNull(
                    requireNonNull(settings.retry).delay(error, retries),
                    () -> "The retry policy of " + run.unit.name() + " returned null: give up with Optional.empty()");
        } catch (RuntimeException broken) {
            if (!broken.equals(error)) {
                broken.addSuppressed(error);
            }
            throw broken;
        }
    }

    private void giveUp(Scope attempt) {
        attempt.abort("it is tried again");
        run.workers().setBegun(false);
        settings.retryWaitHooks.forEach(Runnable::run);
    }

    private void repeat() {
        settings.repeatHooks.forEach(Runnable::run);
        attempt();
    }

    private <T extends @Nullable Object> void after(CompletionStage<T> wait, Runnable next) {
        CompletableFuture<T> over = Futures.<T>bind(wait, run.scope);
        run.workers().keepThreadLocals();
        Futures.<T>whenDone(over, (value, error) -> step(next));
    }

    /** Runs {@code body} as a batch in the run's frame. A throw or an abort is the outcome. */
    private void step(Runnable body) {
        try {
            run.frame.run(() -> Reatom.batch(() -> {
                run.scope.throwIfAborted();
                Reatom.peek(body);
            }));
        } catch (Throwable error) {
            outcome.completeExceptionally(error);
        }
    }
}
