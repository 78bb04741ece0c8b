package reatom.javafx.property;

import static java.util.Objects.requireNonNull;

import javafx.beans.InvalidationListener;
import javafx.beans.property.Property;
import javafx.beans.property.ReadOnlyProperty;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/**
 * A property of an atom. Its methods are defaults because each type of property must extend another JavaFX class.
 *
 * @param <V> the type that the property shows, which is Number for the numeric forms
 */
interface AtomProperty<V extends @Nullable Object> extends ReadOnlyProperty<V> {

    PropertyDelegate<?> delegate();

    @Override
    default Object getBean() {
        return delegate().atom;
    }

    @Override
    default String getName() {
        return delegate().atom.name();
    }

    @Override
    default void addListener(InvalidationListener listener) {
        delegate().listeners.add(this, listener);
    }

    @Override
    default void removeListener(InvalidationListener listener) {
        delegate().listeners.remove(listener);
    }

    @Override
    default void addListener(ChangeListener<? super V> listener) {
        if (!ListenerInterceptor.<V>offer(this, listener)) {
            delegate().listeners.<V>add(this, listener);
        }
    }

    @Override
    default void removeListener(ChangeListener<? super V> listener) {
        delegate().listeners.remove(listener);
    }

    /**
     * What the writable forms add.
     *
     * @param <V> the type that the property shows
     */
    interface Writable<V extends @Nullable Object> extends AtomProperty<V>, Property<V> {

        /** Writes a value of the source that this property is bound to. */
        void take(V value);

        @Override
        default void bind(ObservableValue<? extends V> source) {
            requireNonNull(source, "source");
            delegate().bind(source, () -> take(source.getValue()));
        }

        @Override
        default void unbind() {
            delegate().unbind();
        }

        @Override
        default boolean isBound() {
            return delegate().isBound();
        }
    }
}
