package reatom.core.form;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Parts that belong together, such as an address or one step of a wizard.
 *
 * @param <V> the type of the state
 */
public interface FieldSet<V extends @Nullable Object> extends FieldGroup<V>, ValidationOptions<FieldSet<V>> {

    /** Returns a set to use in place of this one, whose state is what {@code values} makes of the fields, tracked. */
    <W extends @Nullable Object> FieldSet<W> values(Supplier<? extends W> values);
}
