package reatom.core.form;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import reatom.core.ReadOnlyAtom;

/**
 * What a {@link Field}, a {@link FieldSet}, a {@link FieldArray} and a {@link Form} have in common. As an atom, a
 * part holds its state. A part that has other parts inside combines the flags and errors of those that are enabled.
 *
 * <!-- given: FormPart<?> form; -->
 * <pre>{@code
 * bind(saveButton, Button::disableProperty, () -> !form.dirty().get());
 * }</pre>
 *
 * <p><b>Do not implement this interface.</b> A form accepts only the parts that the library makes.
 *
 * @param <T> the type of the state
 */
public interface FormPart<T extends @Nullable Object> extends ReadOnlyAtom<T> {

    /** The fields of this part in order, through nested sets and the current items of arrays. A field lists itself. */
    ReadOnlyAtom<List<Field<?>>> fields();

    /** Whether a field has the focus. */
    ReadOnlyAtom<Boolean> active();

    /** Whether a field was changed or left since the last reset. */
    ReadOnlyAtom<Boolean> touched();

    /**
     * Whether a field or an array differs from its initial state, compared deeply, or holds text that cannot be
     * parsed.
     */
    ReadOnlyAtom<Boolean> dirty();

    /** The errors to show, in the order of the fields. */
    ReadOnlyAtom<List<FieldError>> errors();

    /** The message of the first of {@link #errors}, or null if there is none. */
    ReadOnlyAtom<@Nullable String> error();

    /**
     * Whether validation has started for the current state, as after a submit or {@link #check}. It is always true
     * for a part that has nothing to validate.
     */
    ReadOnlyAtom<Boolean> triggered();

    /** Whether an async validator is running. */
    ReadOnlyAtom<Boolean> validating();

    /**
     * Validates now each part that is not {@link #triggered} yet. The future gives the errors when all async
     * validators have ended. It also completes normally if a change or a reset aborts a validator, so test
     * {@link #triggered} before you trust an empty result.
     */
    CompletableFuture<List<FieldError>> check();

    /** Removes the errors from the given sources, or all, until the next validation. */
    void clearErrors(FieldError.Source... sources);

    /**
     * Restores the initial state, clears the flags and errors, and aborts validation. A reset starts no validation
     * of its own.
     */
    void reset();

    /**
     * Makes the current state the initial state, as after a save. Nothing is dirty then, and a later reset goes back
     * to this state.
     */
    void markClean();
}
