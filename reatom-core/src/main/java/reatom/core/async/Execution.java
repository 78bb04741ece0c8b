package reatom.core.async;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import org.jspecify.annotations.Nullable;
import reatom.core.Context;
import reatom.core.Reatom;
import reatom.core.Scope;

/** The work of one run, in a fixed order: delay or debounce, throttle, then attempts with a timeout each. */
final class Execution<A extends @Nullable Object, R extends @Nullable Object> {
    private final Run<A, R> run;
    private final Settings<A, R> settings;
    private final Context context;
    private final RunFuture<R> outcome;
    private int retries;

    Execution(Run<A, R> run) {
        this.run = run;
        this.settings = run.unit.settings;
        this.context = run.scope.context();
        this.outcome = new RunFuture<>(context, run.unit.name());
    }

    /** Begins the work. A retry has a delay of its own, and is not debounced. */
    CompletableFuture<R> start(@Nullable Duration retryDelay) {
        Duration delay = retryDelay != null ? retryDelay : settings.debounce;
        step(delay == null || delay.isZero() ? this::throttle : () -> after(Futures.delay(delay), this::throttle));
        return outcome;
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
        run.begun = true;
        attempt();
    }

    private void attempt() {
        Scope scope = run.scope.child(run.unit.name());
        CompletableFuture<R> attempt = scope.call(() -> Futures.<R>bind(begin(), scope));
        Duration limit = settings.timeout;
        Futures.<R>whenDone(
                limit == null ? attempt : Futures.<R>within(limit, attempt, List.of(scope)), (value, error) -> {
                    if (error == null || Errors.isAbort(error) || settings.retry == null) {
                        outcome.settle(value, error);
                    } else {
                        step(() -> retryOrFail(scope, error));
                    }
                });
    }

    private CompletionStage<R> begin() {
        try {
            return requireNonNull(
                    run.unit.work.apply(run.argument), () -> run.unit.name() + " returned null, not a stage");
        } catch (Throwable error) {
            return CompletableFuture.failedFuture(error);
        }
    }

    private void retryOrFail(Scope failed, Throwable error) {
        Duration delay = requireNonNull(settings.retry).delay(error, retries).orElse(null);
        if (delay == null || delay.isNegative()) {
            throw Errors.rethrow(error);
        }
        failed.abort("it is tried again");
        run.show(run.unit.retries, ++retries);
        after(Futures.delay(delay), this::attempt);
    }

    private <T extends @Nullable Object> void after(CompletionStage<T> wait, Runnable next) {
        Futures.<T>whenDone(Futures.<T>bind(wait, run.scope), (value, error) -> step(next));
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
