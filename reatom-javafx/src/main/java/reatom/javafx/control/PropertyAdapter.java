package reatom.javafx.control;

import static java.util.Objects.requireNonNull;

import javafx.beans.property.Property;
import org.jspecify.annotations.Nullable;
import reatom.core.Disposable;

/** The adapter of a control that keeps its value in one property. */
class PropertyAdapter<T extends @Nullable Object> implements ControlAdapter<T> {
    final Property<T> property;

    PropertyAdapter(Property<T> property) {
        this.property = requireNonNull(property, "property");
    }

    @Override
    public T read() {
        return property.getValue();
    }

    /** Returns whether the control can be given {@code value}. It is left empty for any other. */
    boolean takes(T value) {
        return true;
    }

    @Override
    @SuppressWarnings("NullAway") // A control that refuses values takes null.
    public void show(T value) {
        property.setValue(takes(value) ? value : null);
    }

    @Override
    public Disposable listen(Runnable edited, Runnable released) {
        return BindingCleanup.of(cleanup -> cleanup.onChange(property, edited));
    }
}
