package reatom.core.form;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A part with validators of its own: a {@link Field} or a {@link FieldArray}. They run in the order added, the synchronous
 * ones first, and the first that fails ends the validation. An exception is an error with its message.
 *
 * @param <T> the type of the state
 * @param <S> the type of the part, for chaining
 */
public interface Validated<T extends @Nullable Object, S> extends ValidationOptions<S> {

    /** Adds a validator. Once triggered, it reruns when an atom that it read changes. */
    S validate(Rule<? super T> rule);

    /** Adds a validator that may give several messages. */
    S validateAll(Schema<? super T> schema);

    /** Adds a validator that may block. It runs on the context's executor, and a change of the state aborts it. */
    S validateAsync(AsyncRule<? super T> rule);

    /** Adds an async validator of what {@code input} gives. That is tracked: once triggered, a new input is validated. */
    <A extends @Nullable Object> S validateAsync(Supplier<? extends A> input, AsyncRule<? super A> rule);

    /** Shows an error from outside, such as a server's, until the next validation or submit. */
    void addError(String message);
}
