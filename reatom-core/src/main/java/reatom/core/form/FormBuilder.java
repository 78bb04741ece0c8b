package reatom.core.form;

import java.time.Duration;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import reatom.core.async.VoidWork;
import reatom.core.async.Work;

/**
 * A form in the making. {@link #onSubmit} or {@link #onSubmitVoid} finishes it.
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

    /** Adds a check of all the values. A violation goes to the field or array at its path, or else to the form itself. */
    FormBuilder<V> schema(Schema<? super V> schema);

    /** Adds a last check, which may block. It runs on submit only, once the fields and the schema have passed. */
    FormBuilder<V> validateBeforeSubmit(AsyncRule<? super V> rule);

    /** Shows a handler's exception of the given type on the fields. {@code messages} gives a message for each path. */
    <E extends Throwable> FormBuilder<V> serverErrors(Class<E> type, Function<? super E, Map<String, String>> messages);

    /** Resets the fields after each successful submit. */
    FormBuilder<V> resetOnSubmit();

    /**
     * Submits once nothing has changed for {@code quiet}, and a running submit has ended. Such a submit moves no focus and
     * leaves open editors alone. A reset is no change, and like {@link Form#submit()} it drops the one that waits.
     */
    default FormBuilder<V> submitOnChange(Duration quiet) {
        throw new UnsupportedOperationException(getClass().getName() + " does not implement submitOnChange");
    }

    /** Makes the form. The handler runs on the context's executor: it may block, and may throw {@link InvalidFormException}. */
    <R extends @Nullable Object> Form<V, R> onSubmit(Work<? super V, R> handler);

    /** Makes the form, with a handler that has no result. */
    Form<V, @Nullable Void> onSubmitVoid(VoidWork<? super V> handler);
}
