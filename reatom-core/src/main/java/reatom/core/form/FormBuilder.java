package reatom.core.form;

import java.time.Duration;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import reatom.core.async.VoidWork;
import reatom.core.async.Work;

/**
 * Sets up a form. {@link Forms#form(FormPart...)} returns a builder, and {@link #onSubmit} or {@link #onSubmitVoid}
 * makes the form.
 *
 * <p><b>Do not implement this interface.</b> It may gain methods.
 *
 * @param <V> the type of the values
 */
public interface FormBuilder<V extends @Nullable Object> extends ValidationOptions<FormBuilder<V>> {

    /**
     * Returns a builder whose values are what {@code values} makes of the fields, such as a record.
     *
     * @throws IllegalStateException after {@link #schema} or {@link #validateBeforeSubmit}, which depend on the type
     */
    <W extends @Nullable Object> FormBuilder<W> values(Supplier<? extends W> values);

    /**
     * Adds a check of all the values together. A violation goes to the field or array at its path, ahead of that
     * part's own errors, and shows once that part is {@linkplain FormPart#triggered triggered}. A violation that
     * matches no part is the form's {@linkplain Form#ownError own error}.
     */
    FormBuilder<V> schema(Schema<? super V> schema);

    /** Adds a last check, which may block. It runs on submit only, once the fields and the schema have passed. */
    FormBuilder<V> validateBeforeSubmit(AsyncRule<? super V> rule);

    /**
     * Shows an exception of your own at the fields, when the handler throws it. {@code messages} gives a message for
     * each path, such as {@code lines[2].count}. The errors behave as those of an {@link InvalidFormException} do.
     */
    <E extends Throwable> FormBuilder<V> serverErrors(Class<E> type, Function<? super E, Map<String, String>> messages);

    /**
     * Resets the fields after each successful submit. With {@link #submitOnChange}, the reset waits until the last
     * change has been sent. The form of a {@link RecordEditor} is not reset if it was edited during the save.
     */
    FormBuilder<V> resetOnSubmit();

    /**
     * Makes the form submit itself when nothing has changed for {@code quiet}. It also waits for a running submit to
     * end, so saves never overlap. Such a submit shows errors, but moves no focus and leaves open editors alone.
     *
     * <p>A reset does not count as a change. A reset, {@link Form#submit()} and closing the context each drop the
     * submit that is waiting. So call {@code submit()} before you close the context, to keep the last change.
     */
    default FormBuilder<V> submitOnChange(Duration quiet) {
        throw new UnsupportedOperationException(getClass().getName() + " does not implement submitOnChange");
    }

    /**
     * Makes the form. The handler runs on a worker, so it may block. It may throw {@link InvalidFormException} to
     * show messages at the fields. Any other exception shows only in {@link Form#submitError}, unless
     * {@link #serverErrors} names its type.
     */
    <R extends @Nullable Object> Form<V, R> onSubmit(Work<? super V, R> handler);

    /** Makes the form, with a handler that has no result. */
    Form<V, @Nullable Void> onSubmitVoid(VoidWork<? super V> handler);
}
