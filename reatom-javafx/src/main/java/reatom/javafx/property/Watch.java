package reatom.javafx.property;

import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import reatom.core.Context;

/** Reads JavaFX values as dependencies. */
public final class Watch {
    private Watch() {}

    /** Returns the value, and makes the running computed or effect depend on it. */
    public static <T extends @Nullable Object> T value(ObservableValue<T> value) {
        if (value instanceof AtomProperty<?> property && property.delegate().context == Context.current()) {
            // Its listeners would hear only at the end of the batch, and would keep its atom connected.
            var unused = property.delegate().atom.get();
            return value.getValue();
        }
        return AtomOfObservable.<T>of(value).watch();
    }
}
