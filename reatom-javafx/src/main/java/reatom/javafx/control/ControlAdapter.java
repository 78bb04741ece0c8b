package reatom.javafx.control;

import java.util.Objects;
import javafx.beans.property.Property;
import org.jspecify.annotations.Nullable;
import reatom.core.Disposable;

/**
 * Reads, shows and listens to the value of one kind of control, for a {@link TwoWayBinding}.
 *
 * @param <T> the type of the value
 */
interface ControlAdapter<T extends @Nullable Object> {

    /** Returns the adapter of a control that keeps its value in one property. */
    static <T extends @Nullable Object> ControlAdapter<T> of(Property<T> property) {
        return new PropertyAdapter<T>(property);
    }

    /** Returns the value that the control holds. */
    T read();

    /** Puts the model's value into the control. The edits that this causes are ignored. */
    void show(T value);

    /**
     * Calls {@code edited} whenever {@link #read} has a new value for the model, and {@code released} when the control has
     * stopped being {@linkplain #isBusy busy}. The result stops both.
     */
    Disposable listen(Runnable edited, Runnable released);

    /** Like {@link #show}, for a value that the model made of the user's last edit. */
    default void correct(T value) {
        show(value);
    }

    /** Returns whether the control already stands for {@code value}. */
    default boolean shows(T value) {
        return Objects.equals(read(), value);
    }

    /** Returns whether the user is in the middle of something that a new value would break. */
    default boolean isBusy() {
        return false;
    }
}
