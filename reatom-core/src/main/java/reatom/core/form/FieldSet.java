package reatom.core.form;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Parts of a form that belong together, such as an address or one page of a wizard.
 *
 * <pre>{@code
 * Field<String> street = field("", "street");
 * Field<String> city = field("", "city").validate(required());
 * FieldSet<Address> address = fieldSet("address", street, city).values(() -> new Address(street.get(), city.get()));
 * }</pre>
 *
 * <p><b>Do not implement this interface.</b> A form accepts only the sets that the library makes.
 *
 * @param <V> the type of the state
 */
public interface FieldSet<V extends @Nullable Object> extends FieldGroup<V>, ValidationOptions<FieldSet<V>> {

    /**
     * Returns a set whose state is what {@code values} makes of the fields, such as a record. Use the result in
     * place of this set. {@code values} is tracked.
     */
    <W extends @Nullable Object> FieldSet<W> values(Supplier<? extends W> values);
}
