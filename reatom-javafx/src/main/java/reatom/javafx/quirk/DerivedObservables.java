package reatom.javafx.quirk;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import javafx.beans.Observable;
import javafx.beans.property.Property;
import javafx.beans.property.ReadOnlyProperty;
import javafx.beans.property.adapter.ReadOnlyJavaBeanProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ModifiableObservableListBase;
import javafx.event.EventTarget;

/**
 * Tells views, such as bindings, {@code asObject()} and filtered lists, from observables with state of their own. JavaFX holds
 * a view only weakly, so an observed atom has to keep it. To keep any other would keep its bean or window for good. In doubt
 * it is a view, since that costs memory and not updates.
 */
public final class DerivedObservables {
    private static final List<Class<?>> PLAIN_COLLECTIONS = List.of(
            FXCollections.observableSet().getClass(),
            FXCollections.observableHashMap().getClass());

    /** The lists made in these, such as children and selected items, are kept by their nodes. */
    private static final List<String> SCENE_PACKAGES = List.of("javafx.scene.", "com.sun.javafx.scene.");

    private DerivedObservables() {}

    /** Returns whether it is derived from something else, which holds it only weakly. */
    public static boolean isView(Observable observable) {
        Class<?> type = observable.getClass();
        if (observable instanceof ReadOnlyProperty<?> property) {
            Object bean = property.getBean();
            return !(bean instanceof EventTarget)
                    && (property instanceof ReadOnlyJavaBeanProperty
                            // Nothing tells whether the wrapper behind a read-only property is bound.
                            || !(property instanceof Property<?> writable && !writable.isBound())
                            || (bean == null && type.isAnonymousClass())
                            || (isCollection(property)
                                    && property.getValue() instanceof Observable contents
                                    && isView(contents)));
        }
        return !((isCollection(observable) && isPlainCollection(observable))
                || SCENE_PACKAGES.stream().anyMatch(type.getName()::startsWith));
    }

    /** Returns whether it holds its elements itself, or is a property of one that does. That is whole during its events. */
    public static boolean isPlainCollection(Observable observable) {
        if (observable instanceof ObservableValue<?> property) {
            return property.getValue() instanceof Observable contents && isPlainCollection(contents);
        }
        return observable instanceof ModifiableObservableListBase || PLAIN_COLLECTIONS.contains(observable.getClass());
    }

    /** Returns whether it is a list, a set or a map. */
    public static boolean isCollection(Observable observable) {
        return observable instanceof Collection || observable instanceof Map;
    }
}
