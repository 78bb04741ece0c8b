package reatom.javafx.control;

import org.jspecify.annotations.Nullable;
import reatom.core.Atom;
import reatom.core.Disposable;
import reatom.core.form.Field;

/**
 * A control that is ready to be bound to an atom or a field. Either replaces the control's earlier two-way binding.
 *
 * @param <T> the type of the value
 */
public interface Bindable<T extends @Nullable Object> {

    /** Binds the value both ways. */
    Disposable bind(Atom<T> atom);

    /** Binds the value, the focus and the disabled state both ways, and shows the error. */
    Disposable bindField(Field<T> field);
}
