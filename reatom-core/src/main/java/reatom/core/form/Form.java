package reatom.core.form;

import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import reatom.core.ReadOnlyAtom;
import reatom.core.async.Work;

/**
 * Fields that are validated and submitted together. As an atom, a form holds the current values, whether or not they
 * are valid.
 *
 * <pre>{@code
 * Field<String> name = field("", "name").validate(required());
 * Form<String, List<Customer>> lookUp = form(name).values(name::get).onSubmit(store::findCustomers);
 *
 * bindField(nameInput, name);
 * bindSubmit(saveButton, lookUp);
 * }</pre>
 *
 * <p>{@link #reset()} also aborts a running submit, even when the handler calls it, and forgets the last submit. To
 * reset the fields after a success, use {@link FormBuilder#resetOnSubmit}.
 *
 * <p><b>Do not implement this interface.</b> The bindings work only with the forms that the library makes.
 *
 * @param <V> the type of the values
 * @param <R> the type of a submit's result
 */
public interface Form<V extends @Nullable Object, R extends @Nullable Object> extends FieldGroup<V> {

    /**
     * Validates the form, and passes its values to the handler. A submit that is still running is aborted.
     *
     * <p>First the bound controls commit the edits that they still hold. Then come the validators of all enabled parts,
     * the schema, and the check of {@code validateBeforeSubmit}. The first of these stages that fails ends the submit,
     * and the future fails with {@link InvalidFormException}. A value that changes while a validator runs is validated
     * again, so the handler gets exactly the values that passed.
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

    /** The exception of the last submit that failed, or null. A successful submit and a reset both clear it. */
    ReadOnlyAtom<@Nullable Throwable> submitError();

    /** The first error that belongs to no field or array, or null. */
    ReadOnlyAtom<@Nullable String> ownError();

    /** After a failed submit, the first field that has an error; else null. */
    ReadOnlyAtom<@Nullable Field<?>> firstInvalid();
}
