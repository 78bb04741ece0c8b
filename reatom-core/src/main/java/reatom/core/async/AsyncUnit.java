package reatom.core.async;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import reatom.core.Atom;
import reatom.core.Disposable;
import reatom.core.ReadOnlyAtom;
import reatom.core.Reatom;
import reatom.core.Unit;

/**
 * What a {@link Resource} and an {@link AsyncAction} share: the state of their runs. A run ends in success, failure or
 * abort. Reading any of a resource's atoms starts it.
 *
 * @param <A> the type of the argument
 * @param <R> the type of the result
 */
public interface AsyncUnit<A extends @Nullable Object, R extends @Nullable Object> extends Unit {

    /** Returns the result of the newest run; null until there is one. Waiting, failure and abort leave it alone. */
    Atom<@Nullable R> data();

    /**
     * Returns the last failure, unwrapped, or null. A new run clears it, and an abort is no failure.
     *
     * <p>A failure that nothing looks at is logged once, as a warning on the {@code System.Logger} "reatom". You look at it
     * when you read or follow this atom or {@link #status}, have a reject hook or subscriber, await the run's future or chain
     * on it, or listen with {@link AsyncRuntime#onFailure}. The warning comes about half a second after the failure, or
     * after the end of the async work that made the call. {@code CompletableFuture.allOf} counts only if it is called before
     * the failure, so make such calls in one batch.
     */
    Atom<@Nullable Throwable> error();

    /** Returns the number of runs that have not ended. */
    ReadOnlyAtom<Integer> pending();

    /**
     * Returns the number of runs that are still at work. It is like {@link #pending}, but an aborted run counts until its
     * code has really stopped. So a cancelled import counts while it is committing its last batch.
     *
     * <!-- given: Button importButton; AsyncAction<Path, Void> importFile; -->
     * <pre>{@code
     * bind(importButton, Button::disableProperty, importFile.running().map(count -> count > 0));
     * }</pre>
     *
     * <p>That code includes the forks and the calls that were aborted with the run. Nobody can tell when the work behind a
     * cancelled {@code CompletionStage} stops, so it counts only until the abort.
     */
    default ReadOnlyAtom<Integer> running() {
        return pending();
    }

    /** Returns whether no run is pending. */
    ReadOnlyAtom<Boolean> ready();

    /** Returns the flags, the data and the error as one value. */
    ReadOnlyAtom<AsyncStatus<R>> status();

    /**
     * Returns what the newest run told {@link Async#reportProgress}, from 0 to 1. It is -1 (indeterminate) from a run's
     * start until its first report, 1 after success, and otherwise 0.
     */
    ReadOnlyAtom<Double> progress();

    /** Returns what the newest run last told {@link Async#reportMessage}; empty from a run's start until then. */
    default ReadOnlyAtom<String> message() {
        return Reatom.computed(() -> "");
    }

    /** Returns how often {@link Async#withRetry} has repeated the newest run; 0 once that has ended. */
    ReadOnlyAtom<Integer> retries();

    /**
     * Returns the stored results.
     *
     * @throws IllegalStateException without {@link Async#withCache}
     */
    Cache<A, R> cache();

    /** Same as {@link #retry(Duration)} with no delay. */
    default CompletableFuture<R> retry() {
        return retry(Duration.ZERO);
    }

    /**
     * Runs again with the last argument, past any cache. The run is pending at once, and its work begins after the delay.
     *
     * @throws IllegalStateException for an action that was never called
     */
    CompletableFuture<R> retry(Duration delay);

    /** Same as {@link #abort(String)} with a stock reason. */
    default void abort() {
        abort("abort() was called");
    }

    /** Aborts the runs, and what they have left running. A resource then rests until a retry or a new argument. */
    void abort(String reason);

    /** Aborts the runs, forgets the last argument, and restores the data, the error and the status, but leaves the cache. A resource starts again when it is next read, so a watched one at once. To sign out, see {@link Async#withSession}. */
    void reset();

    /** Restores the initial data, and nothing else. */
    void resetData();

    /** Clears the flags of {@link #status}, which then ignores the runs that have already started. */
    void resetStatus();

    /**
     * Tells {@code subscriber} the result and argument of each later success. Like an effect, it runs on the context's
     * dispatcher and ends with its scope. For model logic see {@link Async#withFulfillHook}.
     */
    Disposable onFulfill(BiConsumer<? super R, ? super A> subscriber);

    /** Like {@link #onFulfill}, for each failure. */
    Disposable onReject(BiConsumer<? super Throwable, ? super A> subscriber);

    /** Like {@link #onFulfill}, for the end of each run, also by abort. */
    Disposable onSettle(Consumer<? super A> subscriber);

    /** Applies an extension and returns this unit. */
    AsyncUnit<A, R> extend(AsyncExtension<A, R> extension);
}
