package reatom.javafx.property;

import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/** Reads JavaFX values as dependencies. */
public final class Watch {
    private Watch() {}

    /** Returns the value, and makes the running computed or effect depend on it. */
    public static <T extends @Nullable Object> T value(ObservableValue<T> value) {
        if (ValueAtoms.isOfAnAtom(value)) {
            // Its listeners would hear only at the end of the batch, and would keep its atom connected.
            var unused = ((AtomProperty<?>) value).delegate().atom.get();
            return value.getValue();
        }
        return ValueAtoms.<T>copying(value).watch();
    }
}
