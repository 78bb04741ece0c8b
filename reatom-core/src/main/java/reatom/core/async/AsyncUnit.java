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
 * What a {@link Resource} and an {@link AsyncAction} have in common: atoms that tell how their work is going, and
 * methods to retry or abort it.
 *
 * <pre>{@code
 * bind(spinner, Node::visibleProperty, () -> !save.ready().get());
 * bind(label, Label::textProperty, () -> {
 *     Throwable error = save.error().get();
 *     return error == null ? "" : error.getMessage();
 * });
 * }</pre>
 *
 * <p>A <em>run</em> is one call of an action or one load of a resource. It is <em>pending</em> until it ends in
 * success, failure or abort. Reading any of a resource's atoms starts its load.
 *
 * <p><b>Do not implement this interface.</b> The extensions work only on the units that {@link Async} makes.
 *
 * @param <A> the type of the argument
 * @param <R> the type of the result
 */
public interface AsyncUnit<A extends @Nullable Object, R extends @Nullable Object> extends Unit {

    /**
     * Returns the atom of the newest run's result, which is null until there is one. It keeps its value while the next
     * run is pending, and when that run fails or is aborted. You may write it. {@link Async#withInitialData} and
     * {@link Async#withMerge} change what it holds.
     */
    Atom<@Nullable R> data();

    /**
     * Returns the atom of the latest failure, or of null. It holds the exception that the work threw, with no wrapper
     * around it. A new run clears it, unless you use {@link Async#withErrorReset}, and you may write it. An abort is
     * not a failure.
     *
     * <p>A failure also goes into the run's future, but not to the context's error handler. If nothing looks at it, it
     * is logged once, as a warning on the {@code System.Logger} "reatom", with the unit's name and the line of the
     * call. An invalid form is never logged. You look at a failure when you do one of these:
     *
     * <ul>
     *   <li>You read or follow this atom or {@link #status}.
     *   <li>You have a reject hook or an {@link #onReject} subscriber, or listen with {@link AsyncRuntime#onFailure}.
     *   <li>You await the run's future, or chain on it. {@code CompletableFuture.allOf} counts only if you call it
     *       before the failure, so make the calls and the {@code allOf} in one batch.
     * </ul>
     *
     * <p>The warning comes about half a second after the failure, or after the end of the async work that made the
     * call.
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

    /** Runs the work again with its last argument, as a Retry button does. See {@link #retry(Duration)}. */
    default CompletableFuture<R> retry() {
        return retry(Duration.ZERO);
    }

    /**
     * Runs the work again with its last argument, even if a result is cached. The run is pending at once, and its work
     * begins after the delay.
     *
     * @throws IllegalStateException for an action that was never called. Use {@link AsyncAction#retryOr} for that
     */
    CompletableFuture<R> retry(Duration delay);

    /** Aborts the runs that are under way, as a Cancel button does. See {@link #abort(String)}. */
    default void abort() {
        abort("abort() was called");
    }

    /**
     * Aborts the runs that are under way, and the effects and forks that runs have left behind. A resource then loads
     * nothing more until you call {@link #retry()} or its argument changes.
     *
     * <p>Every abort of a run, whatever its cause, does the following.
     *
     * <ul>
     *   <li>The run's future fails at once with {@link reatom.core.AbortException}, which is never reported as an
     *       error.
     *   <li>The worker is interrupted, so that a blocked {@code HttpClient.send} returns. <b>That can close an embedded
     *       database</b>, unless you use {@link reatom.core.jdbc.Jdbc#abortable}.
     *   <li>A future that the work has returned or is awaiting is cancelled, such as that of {@code sendAsync}.
     *   <li>Each later write of the work to an atom throws, even if the work ignores the interrupt.
     * </ul>
     */
    void abort(String reason);

    /**
     * Puts this unit back into its first state. It aborts the runs, forgets the last argument, and restores the data,
     * the error and the status. A resource loads again when it is next read, which is at once if a view shows it.
     *
     * <p>The cache is kept. To sign a user out, use {@link Async#withSession}.
     */
    void reset();

    /** Restores the initial data, and nothing else. */
    void resetData();

    /** Clears the flags of {@link #status}, which then ignores the runs that have already started. */
    void resetStatus();

    /**
     * Calls {@code subscriber} after each later success, with the result and the argument. Use it in a view. For the
     * logic of a model, use {@link Async#withFulfillHook}.
     *
     * <pre>{@code
     * save.onFulfill((stored, argument) -> stage.close());
     * }</pre>
     *
     * <p>Like an effect, the subscriber runs on the context's dispatcher, which is the FX thread in JavaFX. It ends
     * when you dispose the result, or when the scope that made it ends.
     */
    Disposable onFulfill(BiConsumer<? super R, ? super A> subscriber);

    /** Like {@link #onFulfill}, for each failure. */
    Disposable onReject(BiConsumer<? super Throwable, ? super A> subscriber);

    /** Like {@link #onFulfill}, for the end of each run, also by abort. */
    Disposable onSettle(Consumer<? super A> subscriber);

    /** Applies an extension and returns this unit. */
    AsyncUnit<A, R> extend(AsyncExtension<A, R> extension);
}
