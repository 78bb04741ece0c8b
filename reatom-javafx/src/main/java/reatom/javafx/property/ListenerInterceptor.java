package reatom.javafx.property;

import javafx.beans.value.ChangeListener;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/** Intercepts the change listeners that other code adds to the properties of atoms, in order to give them a lifetime. */
public abstract class ListenerInterceptor {
    private static final ThreadLocal<@Nullable ListenerInterceptor> CURRENT = new ThreadLocal<>();

    /** Returns whether this takes care of {@code listener}, which is then not added. */
    protected abstract <V extends @Nullable Object> boolean takes(
            ObservableValue<V> property, ChangeListener<? super V> listener);

    /** Runs {@code body}, and is offered the listeners that it adds. */
    public final void during(Runnable body) {
        ListenerInterceptor outer = CURRENT.get();
        CURRENT.set(this);
        try {
            body.run();
        } finally {
            CURRENT.set(outer);
        }
    }

    static <V extends @Nullable Object> boolean offer(ObservableValue<V> property, ChangeListener<? super V> listener) {
        ListenerInterceptor current = CURRENT.get();
        return current != null && current.<V>takes(property, listener);
    }
}
