package reatom.javafx.property;

import static java.util.Objects.requireNonNull;

import javafx.beans.InvalidationListener;
import javafx.beans.property.Property;
import javafx.beans.property.ReadOnlyProperty;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/**
 * The methods that all forms of property share. They are defaults because each form must extend another JavaFX class.
 *
 * @param <V> the type that the property shows, which is Number for the numeric forms
 */
interface Mirrored<V extends @Nullable Object> extends ReadOnlyProperty<V> {

    Mirror<?> mirror();

    @Override
    default Object getBean() {
        return mirror().atom;
    }

    @Override
    default String getName() {
        return mirror().atom.name();
    }

    @Override
    default void addListener(InvalidationListener listener) {
        mirror().listeners.add(this, listener);
    }

    @Override
    default void removeListener(InvalidationListener listener) {
        mirror().listeners.remove(listener);
    }

    @Override
    default void addListener(ChangeListener<? super V> listener) {
        if (!Diversion.<V>offer(this, listener)) {
            mirror().listeners.<V>add(this, listener);
        }
    }

    @Override
    default void removeListener(ChangeListener<? super V> listener) {
        mirror().listeners.remove(listener);
    }

    /**
     * What the writable forms add.
     *
     * @param <V> the type that the property shows
     */
    interface Writable<V extends @Nullable Object> extends Mirrored<V>, Property<V> {

        /** Writes a value of the source that this property is bound to. */
        void take(V value);

        @Override
        default void bind(ObservableValue<? extends V> source) {
            requireNonNull(source, "source");
            mirror().bind(source, () -> take(source.getValue()));
        }

        @Override
        default void unbind() {
            mirror().unbind();
        }

        @Override
        default boolean isBound() {
            return mirror().isBound();
        }
    }
}
