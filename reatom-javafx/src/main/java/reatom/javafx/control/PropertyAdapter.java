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

    @Override
    public void show(T value) {
        property.setValue(value);
    }

    @Override
    public Disposable listen(Runnable edited, Runnable released) {
        return BindingCleanup.of(cleanup -> cleanup.onChange(property, edited));
    }
}
