package reatom.core.form;

import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import reatom.core.ReadOnlyAtom;
import reatom.core.async.Work;

/**
 * Parts that are validated and submitted together. As an atom it holds the current values, valid or not. A
 * {@link #reset()} also aborts a running submit and forgets the last one.
 *
 * @param <V> the type of the values
 * @param <R> the type of a submit's result
 */
public interface Form<V extends @Nullable Object, R extends @Nullable Object> extends FieldGroup<V> {

    /**
     * Commits pending edits, validates, and hands the values to the handler. A value that changes while a validator runs
     * is validated again first. A running submit is aborted. If anything is invalid, the handler is skipped and the future
     * fails with {@link InvalidFormException}.
     */
    CompletableFuture<R> submit();

    /** Like {@link #submit()}, with another handler for this once, as for a second button. */
    CompletableFuture<R> submit(Work<? super V, ? extends R> handler);

    /** Whether a submit is validating or running. */
    ReadOnlyAtom<Boolean> submitting();

    /** Whether a submit has succeeded since the last reset. */
    ReadOnlyAtom<Boolean> submitted();

    /** The result of the last successful submit, or null. */
    ReadOnlyAtom<@Nullable R> result();

    /** Why the last submit failed, until one succeeds or the form is reset; else null. */
    ReadOnlyAtom<@Nullable Throwable> submitError();

    /** The first error that belongs to no field or array, or null. */
    ReadOnlyAtom<@Nullable String> ownError();

    /** After a failed submit, the first field that has an error; else null. */
    ReadOnlyAtom<@Nullable Field<?>> firstInvalid();
}
