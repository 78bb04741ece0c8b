package reatom.core.form;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A part that has validators of its own, which is a {@link Field} or a {@link FieldArray}. Validators run in the
 * order in which you added them, the async ones last. The first that fails ends the validation. If a validator throws,
 * the exception's message is the error.
 *
 * <p><b>Do not implement this interface.</b> It only holds the methods that fields and arrays share.
 *
 * @param <T> the type of the state
 * @param <S> the type of the part, for chaining
 */
public interface Validated<T extends @Nullable Object, S> extends ValidationOptions<S> {

    /**
     * Adds a validator. Once the part has been validated, the validator runs again whenever an atom that it read
     * changes.
     */
    S validate(Rule<? super T> rule);

    /** Adds a validator that may give several messages. */
    S validateAll(Schema<? super T> schema);

    /**
     * Adds a validator that may block. It runs on a worker and is not tracked. A change of the state aborts it.
     *
     * <pre>{@code
     * Field<String> name = field("", "name");
     * name.validateAsync(text -> store.findCustomers(text).isEmpty() ? null : "This name is taken");
     * }</pre>
     */
    S validateAsync(AsyncRule<? super T> rule);

    /**
     * Adds a validator that may block and needs other atoms too. {@code input} is tracked, and {@code rule} gets its
     * result. Once the part has been validated, each new input is validated as well.
     */
    <A extends @Nullable Object> S validateAsync(Supplier<? extends A> input, AsyncRule<? super A> rule);

    /** Shows an error from outside, such as a server's, until the next validation or submit. */
    void addError(String message);
}
